const SVG =
  '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 32 32" fill="none" stroke-linecap="round" stroke-width="2.6">' +
  '<rect width="32" height="32" rx="8" fill="#14233a"/>' +
  '<path d="M5.5 14.5a13.5 13.5 0 0 1 21 0" stroke="#fde725"/>' +
  '<path d="M9.8 18.5a8 8 0 0 1 12.4 0" stroke="#35b779"/>' +
  '<circle cx="16" cy="23" r="2.6" fill="#fff"/></svg>';

/** Not a file: the browser would fetch the tab's icon again at each change of the URL, all through play. */
export const LOGO_URL = `data:image/svg+xml,${encodeURIComponent(SVG)}`;
