import { ObjectLike, Prop, t } from "classlike/lite";

@ObjectLike<Signup>({
  check: ({ password, repeat }) =>
    password === repeat ? undefined : { field: "repeat", message: "Type the same again." },
})
export class Signup {
  @Prop(t.string({ trim: true, minLength: 1 }), { message: "Tell us your name." })
  name!: string;

  @Prop(t.email(), { message: "That is not an e-mail address." })
  email!: string;

  @Prop(t.string({ minLength: 8 }), {
    writeOnly: true,
    message: ({ params }) => `Use at least ${params?.minLength} characters.`,
  })
  password!: string;

  @Prop(String)
  repeat!: string;

  @Prop(t.int({ min: 13 }), { optional: true, message: "You must be 13 or older." })
  age?: number;

  @Prop(t.date({ format: "date" }), { optional: true })
  start?: Date;

  @Prop(Boolean)
  newsletter!: boolean;

  @Prop(t.literal(true), { message: "Accept the terms to go on." })
  terms!: true;

  greet(): string {
    return `Welcome, ${this.name}!`;
  }
}

/** What the server gets. */
export const signupRequest = t.omit(Signup, ["repeat"]);
