// Must compile: the ways in which react-hook-form is given its types.
import { standardSchemaResolver } from "@hookform/resolvers/standard-schema";
import { JsonMapper, Prop, t } from "classlike";
import { useFieldArray, useForm } from "react-hook-form";

class Line {
  @Prop(t.int()) count!: number;
}
class Order {
  @Prop("full_name", String) name!: string;
  @Prop(Date) due!: Date;
  @Prop([Line]) lines!: Line[];
  total() {
    return this.lines.length;
  }
}
const mapper = new JsonMapper();

const inferred = useForm({
  resolver: standardSchemaResolver(mapper.schema(Order, { coerce: "form" })),
  defaultValues: { due: new Date(), lines: [{ count: "" }] },
});
inferred.register("lines.0.count");
inferred.handleSubmit((order) => order.total() + order.due.getTime());
useFieldArray({ control: inferred.control, name: "lines" });
export const message: string | undefined = inferred.formState.errors.lines?.[0]?.count?.message;
// @ts-expect-error -- no such field
inferred.register("lines.0.amount");

const schema = mapper.schema(Order, { coerce: "form" });
useForm({ resolver: standardSchemaResolver(schema) }).register("due");

useForm<Order>({ resolver: standardSchemaResolver(mapper.schema(Order, { coerce: "form" })) });

useForm<{ full_name: string }, unknown, Order>({
  resolver: standardSchemaResolver(mapper.schema(Order, { coerce: "form" })),
}).register("full_name");
