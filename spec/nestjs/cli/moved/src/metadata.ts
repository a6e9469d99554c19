// Under swc, Swagger's plugin writes this file. Under tsc and webpack it has no use for it.
export default async () => ({});
