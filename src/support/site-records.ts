/** The start of the names that Sassfolio keeps for its own records in the output folder. */
export const RESERVED_PREFIX = '.sassfolio-'

export const MANIFEST = `${RESERVED_PREFIX}manifest.json`
