import type { Class } from "../model/type.js";

/** Shows in the compiler's error where a decorator's type contradicts its member's. */
export interface TypeMismatch<Decoded, Member> {
  readonly "the decorator reads a": Decoded;
  readonly "but the member is a": Member;
}

// Wrapped in objects: a bare or tuple-wrapped type parameter of a generic class would leave the
// condition unresolved.
type Holds<Member, Decoded> = { value: Decoded } extends { value: Member }
  ? unknown
  : TypeMismatch<Decoded, Member>;

/** A getter is only written, so its type may also be the narrower one. */
type Relates<Member, Decoded> = { value: Decoded } extends { value: Member }
  ? unknown
  : Holds<Decoded | undefined, Member>;

type MemberType<Target, Context> = Context extends keyof Target
  ? Target[Context]
  : Context extends {
        access:
          { get(object: never): infer Member } | { set(object: never, value: infer Member): void };
      }
    ? Member
    : unknown;

/**
 * A decorator, legacy or standard, for a member that can hold a `T`. Legacy decorators cannot see
 * the type of a `private` member, so those go unchecked.
 */
export interface FieldDecorator<T> {
  <Member>(
    value: unknown,
    context: (
      | ClassFieldDecoratorContext<never, Member>
      | ClassAccessorDecoratorContext<never, Member>
      | ClassSetterDecoratorContext<never, Member>
    ) &
      Holds<NoInfer<Member>, T>,
  ): void;
  <Member>(
    value: unknown,
    context: ClassGetterDecoratorContext<never, Member> & Relates<NoInfer<Member>, T>,
  ): void;
  <Target extends object, Name extends string>(
    target: Target,
    member: Name & (Name extends keyof Target ? Holds<Target[Name], T> : unknown),
  ): void;
  <Member>(
    target: object,
    member: string,
    descriptor: TypedPropertyDescriptor<Member> & Relates<NoInfer<Member>, T>,
  ): void;
  /** Never fits. The compiler explains a failure by the last signature, so this one words it. */
  <Target, const Context>(
    target: Target,
    context: Context & TypeMismatch<T, NoInfer<MemberType<Target, Context>>>,
    descriptor?: unknown,
  ): void;
}

/** A decorator, legacy or standard, for a class whose instances are `T`. */
export type ClassDecoratorOf<T> = (type: Class<T>, context?: ClassDecoratorContext) => void;
