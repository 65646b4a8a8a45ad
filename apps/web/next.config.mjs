/** @type {import("next").NextConfig} */
export default {
  output: "export",
  // The server puts its own base path in place of this one as it serves each file.
  basePath: "/__IONOSCOPE_BASE__",
  trailingSlash: true,
  reactStrictMode: true,
  // The shared runtime starts from an inline script, which the server's security policy forbids.
  experimental: { turbopackSharedRuntime: false },
  transpilePackages: ["@ionoscope/gnss"],
  // `npm run typecheck` does this, for all workspaces.
  typescript: { ignoreBuildErrors: true },
};
