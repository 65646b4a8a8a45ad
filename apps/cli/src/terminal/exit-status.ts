export const EXIT_BAD_INPUT = 1;
export const EXIT_BAD_USAGE = 2;
