/** The deepest zoom for which basemap tiles are built; the map magnifies them beyond it. */
export const BASEMAP_MAX_ZOOM = 5;
