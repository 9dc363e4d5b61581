// The worker behind calculators, examples and exercises. It runs only the book's own code, a chapter at a time.

import { typeset } from "../typeset.mjs";
import type { EngineReply, Operations } from "./protocol";
import { addArchives, LIBRARY, startPython, supplied } from "./python";

interface Request {
  op: keyof Operations;
  module: string;
  file?: string;
  folded?: boolean;
}

/** Typesetting is most of the cost of an update, so a working that is folded away is left until it is opened. */
function typesetVisible(html: string, folded = false): string {
  const start = folded ? html.indexOf('data-fold="working"') : -1;
  return start < 0 ? typeset(html) : typeset(html.slice(0, start)) + html.slice(start);
}

/** The page names the worker after the first module that it will ask for. */
const first = String(self.name);

function chapterOf(module: string): string[] {
  return module.split(".").slice(2, 3);
}

const started = startPython(["core", ...chapterOf(first)], async (python) => ({
  python,
  handle: python.pyimport("pycore.web.api").handle as (request: string) => string,
}));

async function answer(request: Request): Promise<EngineReply> {
  const { python, handle } = await started;
  // Reading a file may need any of the codecs.
  await addArchives(python, "本章的程序", [...chapterOf(request.module), ...(request.file ? LIBRARY : [])]);
  try {
    const isHtml = request.op !== "table" && request.op !== "export";
    const json = handle(JSON.stringify(request));
    return {
      reply: JSON.parse(json, (_, value) =>
        isHtml && typeof value === "string" ? typesetVisible(value, request.folded) : value,
      ),
    };
  } catch (error) {
    if ((error as { pyodide_fatal_error?: boolean }).pyodide_fatal_error) throw error;
    return (await supplied(python, String(error))) ? answer(request) : { error: String(error) };
  }
}

addEventListener("message", (event) => answer(event.data).then((reply) => postMessage(reply), reportError));
