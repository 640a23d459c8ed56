"""JUnit XML: a suite for each spec and a case for each finding. Only a pass shows as a passed test."""

from collections.abc import Iterable, Iterator, Mapping
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from pumpcheck.engine.findings import Finding
from pumpcheck.engine.results import Result
from pumpcheck.language.messages import printable
from pumpcheck.reports import wording
from pumpcheck.reports.formats import Style

FOR_PEOPLE = False


def _tag(finding: Finding, result: Result, style: Style) -> str:
    """What breaks the build here is what sets the exit code."""
    if finding.waiver or not result.blocks(finding):
        return "skipped"
    return "failure" if finding.outcome == "fail" else "skipped" if style.allow_incomplete else "error"


def render(result: Result, style: Style) -> str:
    path = printable(wording.repository_path(result.path))
    suite = Element("testsuite", name=wording.in_phase(result, path))
    for message, line, _, file in result.errors:
        case = SubElement(suite, "testcase", classname=path, name=f"{printable(file)}:{line}")
        SubElement(case, "error", message=message).text = message
    for finding in (*result.failures, *result.undetermined, *result.waived, *result.passes):
        name = printable(f"{finding.rule} [{finding.subject}]")
        case = SubElement(suite, "testcase", classname=path, name=name, file=path, line=str(finding.line))
        if finding.outcome != "pass":
            message = f"{wording.outcome(finding)}: {finding.message}"
            SubElement(case, _tag(finding, result, style), message=message).text = wording.in_full(finding)
    for attribute, tag in (("tests", "."), ("failures", "failure"), ("errors", "error"), ("skipped", "skipped")):
        suite.set(attribute, str(len(suite.findall(f"testcase/{tag}"))))
    SubElement(suite, "system-out").text = "\n".join([result.verdict_text, *result.notices])
    indent(suite)
    return tostring(suite, encoding="unicode") + "\n"


def assemble(pieces: Iterable[str], verdicts: Mapping[str, int], style: Style) -> Iterator[str]:
    yield '<?xml version="1.0" encoding="UTF-8"?>\n<testsuites name="pumpcheck">\n'
    yield from pieces
    yield "</testsuites>\n"
