import { Prop, t } from "classlike";
import { Column, Entity, ManyToOne, PrimaryGeneratedColumn, type Relation } from "typeorm";
import { User } from "./user.entity";

@Entity()
export class Note {
  @PrimaryGeneratedColumn() @Prop(t.int(), { readOnly: true }) id: number;
  @Column() @Prop() text: string;

  @ManyToOne(() => User, (user) => user.notes, { onDelete: "CASCADE" })
  @Prop(() => User, { optional: true, readOnly: true })
  author?: Relation<User>;
}
