import { Temporal } from "@js-temporal/polyfill";
import { Prop, t } from "classlike";
import { engines, issuesOf } from "../support/engines.js";

const year = t.quoted(t.int({ min: 1000, max: 9999 }));
const partialDate = t.union(Temporal.PlainDate, Temporal.PlainYearMonth, year);

class Immunization {
  @Prop(t.enum(["completed", "not-done"], { open: true })) status;
  @Prop("occurrenceDateTime", t.union(Temporal.Instant, partialDate)) occurred;
}
class Patient {
  @Prop(t.literal("Patient")) resourceType;
  @Prop(t.uuid()) id;
  @Prop(partialDate) birthDate;
  @Prop([Immunization]) immunizations;
}

const text = JSON.stringify({
  resourceType: "Patient",
  id: "98d80576-482e-427f-8434-7f86890ab222",
  birthDate: "1974-12",
  immunizations: [
    { status: "completed", occurrenceDateTime: "1976" },
    { status: "completed", occurrenceDateTime: "1980-02-29" },
    { status: "entered-in-error", occurrenceDateTime: "2021-05-04T09:15:00Z" },
  ],
});

describe.each(engines)("partial dates in the manner of FHIR, on the $name", ({ mapper }) => {
  test("each keeps its precision", () => {
    const patient = mapper.parse(Patient, text);
    const dates = [patient.birthDate, ...patient.immunizations.map(({ occurred }) => occurred)];
    const { PlainYearMonth, PlainDate, Instant } = Temporal;
    expect(dates.map((date) => date.constructor)).toEqual([
      PlainYearMonth,
      Number,
      PlainDate,
      Instant,
    ]);
    expect(mapper.stringify(patient)).toBe(text);
  });

  test("an edit may make one more precise", () => {
    const patient = mapper.parse(Patient, text);
    patient.birthDate = patient.birthDate.toPlainDate({ day: 25 });
    patient.immunizations[0].occurred += 1;
    expect(mapper.stringify(patient)).toBe(
      text.replace("1974-12", "1974-12-25").replace("1976", "1977"),
    );
  });

  test.each(["1974-02-30", "1974-13", "74", "1974-12-25T10:00:00Z"])(
    "%s is no birth date",
    (bad) => {
      const issues = issuesOf(mapper.tryParse(Patient, text.replace("1974-12", bad)));
      expect(issues).toMatchObject([{ path: ["birthDate"], code: "no_variant" }]);
    },
  );
});
