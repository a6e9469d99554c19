import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { type Fields, JsonMapper } from "classlike/lite";
import { useState } from "react";
import { createRoot } from "react-dom/client";
import { useForm } from "react-hook-form";
import { Signup, signupRequest } from "./signup.js";

const mapper = new JsonMapper({ side: "client" });

function SignupForm({ onDone }: { onDone: (signup: Signup) => void }) {
  const { register, handleSubmit, formState } = useForm({
    resolver: standardSchemaResolver(mapper.schema(Signup, { coerce: "form" })),
  });

  const field = (name: keyof Fields<Signup>, label: string, type = "text") => (
    <p>
      <label>
        {label} <input type={type} {...register(name)} />
      </label>
      {formState.errors[name] && <span role="alert">{formState.errors[name].message}</span>}
    </p>
  );

  return (
    <form noValidate onSubmit={handleSubmit(onDone)}>
      {field("name", "Name")}
      {field("email", "E-mail", "email")}
      {field("password", "Password", "password")}
      {field("repeat", "Once more", "password")}
      {field("age", "Age", "number")}
      {field("start", "First day", "date")}
      {field("newsletter", "Send me news", "checkbox")}
      {field("terms", "I accept the terms", "checkbox")}
      <button>Sign up</button>
    </form>
  );
}

function App() {
  const [signup, setSignup] = useState<Signup>();
  if (!signup) return <SignupForm onDone={setSignup} />;
  return (
    <>
      <h1>{signup.greet()}</h1>
      <p>A real application would now send this request:</p>
      <pre>{mapper.stringify(signup, signupRequest, { indent: 2 })}</pre>
    </>
  );
}

createRoot(document.querySelector("main")!).render(<App />);
