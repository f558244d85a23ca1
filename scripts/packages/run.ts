import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../vite/bundle.ts";

export const CUBE = join(ROOT, "tests/cases/plain_ascii.stl");

/** Gives what the program prints, and throws if it fails. */
export function run(cwd: string, program: string, ...parameters: string[]): string {
  console.error(`$ ${[program, ...parameters].join(" ")}`);
  return execFileSync(program, parameters, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
}
