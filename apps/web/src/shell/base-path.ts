/** Replaced by the server. Only ever concatenate it: the minifier would fold any other use. */
const BASE_PATH = "/__IONOSCOPE_BASE__";

/** The address on this server of a path that starts with a slash. */
export const serverPath = (path: string): string => BASE_PATH + path;
