/** The two ways through a generated module, each as a task to time for a given document. */
export const fromJSON = {
  name: "fromJSON",
  task: ({ decode }, json) => ({ run: decode, input: json }),
};

export const toJSON = {
  name: "toJSON",
  task: ({ decode, encode }, json) => ({ run: encode, input: decode(json) }),
};
