// Runs a WASI program under Node.js: node wasi.mjs PROGRAM ARGUMENT...
//
// WASI has no processes, so the harness imports `replay`, which runs another instance.
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { WASI } from "node:wasi";

const ABORTED = 3;
const CRASHED = 4;

const [program, ...words] = process.argv.slice(2);
const module = new WebAssembly.Module(fs.readFileSync(program));
const scratch = fs.mkdtempSync(path.join(os.tmpdir(), "sds-wasi-"));

function run(args, stderr) {
    const wasi = new WASI({
        version: "preview1",
        args: [program, ...args],
        env: process.env,
        preopens: { "/tmp": scratch },
        returnOnExit: true,
        stderr,
    });

    function replay(test, child, errors, size) {
        const args = ["--replay", `${test}`, `${child}`];
        if (!errors) return run(args, 2);
        const file = fs.openSync(path.join(scratch, "errors"), "w+");
        const status = run(args, file);
        fs.readSync(file, new Uint8Array(instance.exports.memory.buffer, errors, size), 0, size, 0);
        fs.closeSync(file);
        return status;
    }

    const imports = { ...wasi.getImportObject(), harness: { replay } };
    const instance = new WebAssembly.Instance(module, imports);
    try {
        return wasi.start(instance);
    } catch (error) {
        if (!(error instanceof WebAssembly.RuntimeError)) throw error;
        if (error.message === "unreachable") return ABORTED;
        console.error(error);
        return CRASHED;
    }
}

try {
    process.exitCode = run(words, 2);
} finally {
    fs.rmSync(scratch, { recursive: true });
}
