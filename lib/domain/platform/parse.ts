import type { z } from "zod";
import { type FieldProblem, invalid, type Params, type Parsed } from "./refusal";

const IS_CODE = /^[A-Z][A-Z0-9_]+$/;

function problemsOf(issue: z.core.$ZodIssue): FieldProblem[] {
  const field = issue.path.join(".");
  const problem = (code: string, params?: Params): FieldProblem[] => [{ field, code, params }];
  if (IS_CODE.test(issue.message)) return problem(issue.message, (issue as { params?: Params }).params);
  switch (issue.code) {
    case "invalid_type":
      return issue.input === undefined || issue.input === null
        ? problem("REQUIRED")
        : problem("WRONG_TYPE", { expected: issue.expected });
    case "invalid_value":
      return problem("NOT_ONE_OF", { values: issue.values.join(", ") });
    case "too_big":
      return problem({ string: "TOO_LONG", array: "TOO_MANY" }[issue.origin as string] ?? "TOO_BIG", {
        max: Number(issue.maximum),
      });
    case "too_small":
      if (issue.origin !== "string" && issue.origin !== "array")
        return problem("TOO_SMALL", { min: Number(issue.minimum) });
      return Number(issue.minimum) === 1 ? problem("REQUIRED") : problem("TOO_SHORT", { min: Number(issue.minimum) });
    case "unrecognized_keys":
      return issue.keys.map((key) => ({ field: [...issue.path, key].join("."), code: "UNKNOWN_FIELD" }));
    default:
      return problem("MALFORMED");
  }
}

/** One problem per field, the first found. */
export function fieldProblems(error: z.ZodError): FieldProblem[] {
  const problems = error.issues.flatMap(problemsOf);
  return problems.filter((problem, index) => problems.findIndex(({ field }) => field === problem.field) === index);
}

/** The schema's value, or an INVALID refusal that names each field. */
export function parse<S extends z.ZodType>(schema: S, input: unknown): z.output<S> {
  const result = schema.safeParse(input, { reportInput: true });
  if (!result.success) throw invalid(...fieldProblems(result.error));
  return result.data;
}

/** Lets one of our own readers report inside a zod transform or refinement. */
export function reportTo<T>(context: z.RefinementCtx, parsed: Parsed<T>, path: string[] = []): T | undefined {
  if (parsed.ok) return parsed.value;
  context.addIssue({ code: "custom", message: parsed.code, params: parsed.params, path });
  return undefined;
}
