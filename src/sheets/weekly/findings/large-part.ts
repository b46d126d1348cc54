/** The share of a total from which a part of it is worth a sentence. */
export const LARGE_PART = 0.1;
