import { printable } from "../../../diagnostics/index.ts";
import type { SpecReport, TestResult } from "../results.ts";
import { formatFailure, labelOf } from "./text.ts";

type Attributes = Readonly<Record<string, string | number | undefined>>;

const ENTITIES: Readonly<Record<string, string>> = { "<": "&lt;", ">": "&gt;", "&": "&amp;", '"': "&quot;" };

/** JUnit XML, with a suite for each spec file. */
export function junitReport(report: SpecReport, name: string): string {
  const files = [...new Set(report.tests.map((test) => test.file))];
  const suites = files.map((file) => {
    const tests = report.tests.filter((test) => test.file === file);
    return element("testsuite", { name: file, ...totals(tests) }, `\n${tests.map(testCase).join("")}`);
  });
  const all = element("testsuites", { name, ...totals(report.tests) }, `\n${suites.join("")}`);
  return `<?xml version="1.0" encoding="UTF-8"?>\n${all}`;
}

function totals(tests: readonly TestResult[]): Attributes {
  const count = (status: TestResult["status"]): number => tests.filter((test) => test.status === status).length;
  const time = seconds(tests.reduce((sum, test) => sum + test.milliseconds, 0));
  return { tests: tests.length, failures: count("failed"), errors: 0, skipped: count("skipped"), time };
}

function testCase(test: TestResult): string {
  const { file, line, status, reason, failures, log } = test;
  const [first] = failures;
  const parts = [
    first && element("failure", { message: first.message, type: first.code }, escape(formatFailure(test))),
    status === "skipped" && element("skipped", { message: reason }, ""),
    log.length > 0 && element("system-out", {}, escape(log.map((entry) => entry.text).join("\n"))),
  ];
  const attributes = { name: labelOf(test), classname: file, file, line, time: seconds(test.milliseconds) };
  return element("testcase", attributes, parts.filter(Boolean).join(""));
}

function seconds(milliseconds: number): string {
  return (milliseconds / 1000).toFixed(3);
}

function element(tag: string, attributes: Attributes, content: string): string {
  // A reader would turn a tab or a line end in an attribute into a space.
  const quoted = (value: string): string => escape(value).replace(/[\t\n]/g, (space) => `&#${space.charCodeAt(0)};`);
  const list = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${quoted(String(value))}"`,
  );
  return `<${tag}${list.join("")}${content === "" ? "/>" : `>${content}</${tag}>`}\n`;
}

/** XML has no way at all to write most control characters, half a surrogate pair, U+FFFE or U+FFFF. */
function escape(text: string): string {
  return printable(text)
    .replace(/[\p{Cs}\ufffe\uffff]/gu, "\ufffd")
    .replace(/[<>&"]/g, (character) => ENTITIES[character] ?? character);
}
