import { Prop, t } from "classlike";
import { Column, CreateDateColumn, Entity, OneToMany, PrimaryGeneratedColumn } from "typeorm";
import { Note } from "./note.entity";

export enum Role {
  Member = "member",
  Admin = "admin",
}

export class Prefs {
  @Prop(String) theme = "light";
  @Prop(Boolean) isPublic = true;
}

@Entity()
export class User {
  @PrimaryGeneratedColumn() @Prop(t.int(), { readOnly: true }) id: number;

  /**
   * Where we write to.
   * @example "ash@example.com"
   */
  @Column() @Prop(t.email()) email: string;

  @Column() @Prop(t.string({ minLength: 8 }), { writeOnly: true }) password: string;
  @Column("text", { nullable: true }) @Prop(t.nullable(String)) displayName: string | null = null;
  @Column("simple-json") @Prop(Prefs) prefs: Prefs = new Prefs();

  @Column("text")
  @Prop(t.enum(Role, { title: "Role" }), { readOnly: true })
  role: Role = Role.Member;

  @CreateDateColumn() @Prop(Date, { readOnly: true }) createdAt: Date;
  @Column() resetToken: string = "MARKED-token";

  @OneToMany(() => Note, (note) => note.author)
  @Prop([() => Note], { optional: true, readOnly: true })
  notes?: Note[];
}
