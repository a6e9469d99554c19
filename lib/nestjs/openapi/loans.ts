/** Metadata that Swagger is to see while it creates a document, and nobody afterwards. */
export interface Loan {
  readonly key: string;
  readonly value: unknown;
  readonly target: object;
  readonly member?: string;
}

/** Controllers may serve several applications, whose mappers give different schemas. */
export function withLoans<T>(loans: readonly Loan[], action: () => T): T {
  const originals = loans.map((loan) => ({
    ...loan,
    value: Reflect.getOwnMetadata(loan.key, loan.target, loan.member as string) as unknown,
  }));
  try {
    loans.forEach(put);
    return action();
  } finally {
    originals.forEach(put);
  }
}

function put({ key, value, target, member }: Loan): void {
  if (value === undefined) Reflect.deleteMetadata(key, target, member as string);
  else Reflect.defineMetadata(key, value, target, member as string);
}
