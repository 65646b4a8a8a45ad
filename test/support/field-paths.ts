function pathsIn(value, prefix) {
  if (Array.isArray(value)) return value.flatMap((item) => pathsIn(item, prefix));
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return [];
  return Object.entries(value).flatMap(([key, item]) =>
    item === undefined ? [] : [prefix + key, ...pathsIn(item, `${prefix}${key}.`)],
  );
}

/** The shape of plain data, as sorted paths such as `fits.gim.rms`. A list's items are merged. */
export const fieldPaths = (value) => [...new Set(pathsIn(value, ""))].sort();
