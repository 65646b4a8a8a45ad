import type { EcefM, GpsSeconds } from "@ionoscope/gnss";
import { assignSite, compareClaims, type StationSite } from "@ionoscope/pipeline";
import type { Change } from "../catalogue/catalogue";
import { fromJsonColumn } from "../catalogue/json-column";
import type { Database } from "../catalogue/tables";

/** All the parts that claim one code at one position. */
interface Claim {
  positionJson: string | null;
  positionM?: EcefM;
  stationCode: string | null;
  startGps: GpsSeconds;
}

/** In the order in which places get the code, which is that of the commands too. */
async function claimsTo(database: Database, networkId: string, code: string): Promise<Claim[]> {
  const claims = await database
    .selectFrom("parts")
    .select(({ fn }) => ["positionJson", "stationCode", fn.min<number>("startGps").as("startGps")])
    .where("networkId", "=", networkId)
    .where("claimedCode", "=", code)
    .groupBy(["positionJson", "stationCode"])
    .execute();
  return claims
    .map((claim) => ({ ...claim, positionM: fromJsonColumn<EcefM>(claim.positionJson) }))
    .sort(compareClaims);
}

/** Each station stands where its earliest file says. */
function sitesOf(claims: Claim[], proposedCode: string): (StationSite & { startGps: number })[] {
  const sites = new Map<string, StationSite & { startGps: number }>();
  for (const claim of claims) {
    const { stationCode: code, startGps } = claim;
    if (code === null || sites.has(code)) continue;
    sites.set(code, { code, proposedCode, positionM: claim.positionM, startGps });
  }
  return [...sites.values()];
}

/** The places that share a claimed code. */
export async function sitesClaiming(
  database: Database,
  networkId: string,
  claimedCode: string,
): Promise<StationSite[]> {
  return sitesOf(await claimsTo(database, networkId, claimedCode), claimedCode);
}

/**
 * Gives a station code to the parts that claim `proposedCode` and have none yet. Where places
 * share a code, the one with the earliest observations has it plain, whichever file came first.
 * Returns the codes of the stations from which, or to which, older parts have moved.
 */
export async function assignStationCodes(
  { database }: Change,
  networkId: string,
  proposedCode: string,
): Promise<string[]> {
  const claims = await claimsTo(database, networkId, proposedCode);
  const known = sitesOf(claims, proposedCode);
  const siteOf = (sites: StationSite[], claim: Claim): StationSite =>
    assignSite(sites, { proposedCode, positionM: claim.positionM });
  const fresh = claims.filter((claim) => claim.stationCode === null);
  // Later files of a known place change nothing, so codes hold even as old files are deleted.
  const changesNothing = fresh.every((claim) =>
    known.some(
      (site) =>
        site === siteOf(known, claim) &&
        (claim.positionJson === null || (site.positionM && site.startGps < claim.startGps)),
    ),
  );
  const sites: StationSite[] = changesNothing ? known : [];
  const moved = new Set<string>();
  for (const claim of changesNothing ? fresh : claims) {
    const site = siteOf(sites, claim);
    if (!sites.includes(site)) sites.push(site);
    if (site.code === claim.stationCode) continue;
    if (claim.stationCode !== null) moved.add(claim.stationCode).add(site.code);
    await database
      .updateTable("parts")
      .set({ stationCode: site.code })
      .where("networkId", "=", networkId)
      .where("claimedCode", "=", proposedCode)
      .where("positionJson", claim.positionJson === null ? "is" : "=", claim.positionJson)
      .where("stationCode", claim.stationCode === null ? "is" : "=", claim.stationCode)
      .execute();
  }
  return [...moved];
}
