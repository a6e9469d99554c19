/** The pattern of a domain: labels of letters, digits and inner hyphens, as RFC 1123 has them. */
export const DOMAIN = "[a-z\\d][a-z\\d-]{0,62}(?<!-)(?:\\.[a-z\\d][a-z\\d-]{0,62}(?<!-))*";
