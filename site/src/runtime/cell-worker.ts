// The worker that runs the reader's own code. The page ends it to stop a program.

import { typeset } from "../typeset.mjs";
import type { CellOutput, CellReply } from "./protocol";
import { LIBRARY, loadPackage, startPython, supplied, urlOf } from "./python";

type RunCell = (code: string, emit: (kind: CellOutput["kind"], content: string) => void) => void;

const started = startPython(LIBRARY, async (python) => {
  await loadPackage(python, "micropip");
  // By the site's own URL, and without dependencies: "pycore" on PyPI is someone else's, and numpy comes on demand.
  await python.runPythonAsync(
    `import micropip\nawait micropip.install(${JSON.stringify(urlOf("pycore"))}, deps=False)`,
  );
  return { python, runCell: python.pyimport("pycore.web.cells").run_cell as RunCell };
});

function send(reply: CellReply): void {
  postMessage(reply);
}

async function run(code: string): Promise<void> {
  const { python, runCell } = await started;
  let error = "";
  send({ kind: "started" });
  runCell(code, (kind, content) => {
    if (kind === "error") error = content;
    else send({ kind, content: kind === "html" ? typeset(content) : content });
  });
  if (await supplied(python, error)) return run(code);
  if (error) send({ kind: "error", content: error });
  send({ kind: "finished" });
}

// An error that escapes Python itself, such as running out of memory, leaves the interpreter unusable.
addEventListener("message", (event) => run(event.data).catch(reportError));
