// Runs in the page, because code that is injected through the debugger is exempt from its policy.
/* global document */

const violations = [];
document.addEventListener("securitypolicyviolation", ({ blockedURI, sourceFile }) => {
  if (sourceFile !== import.meta.url) violations.push(blockedURI);
});

/** Violations arrive late but in order, so once this one of our own is in, all the others are. */
function violationsDelivered() {
  return new Promise((resolve) => {
    document.addEventListener("securitypolicyviolation", ({ blockedURI }) => {
      if (blockedURI === "inline") resolve();
    });
    document.head.append(Object.assign(document.createElement("script"), { text: "0" }));
  });
}

function canEval() {
  try {
    return new Function("return true")();
  } catch {
    return false;
  }
}

async function runProgram() {
  const { finished } = await import("./program.js");
  await finished;
  await violationsDelivered();
  return { violations, canEval: canEval() };
}

const outcome = await runProgram().catch((error) => ({ error: error.stack }));
const output = document.createElement("output");
output.textContent = JSON.stringify(outcome);
document.body.append(output);
