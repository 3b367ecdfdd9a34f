"""The same step, said in the terms of flow theory."""

from dataclasses import replace

from ..algorithms.pricing import PROOF
from ..algorithms.residual import cut_at
from ..algorithms.step import Step
from .voice import Voice


def in_flow_terms(step: Step, voice: Voice) -> str:
    """A method's own phrase "flow.METHOD.KIND" comes before the shared "flow.KIND"."""
    kind = "proof" if step.kind in PROOF and step.kind != "tie" else step.kind
    voice = replace(voice, longest_list=4)
    if kind in ("chain", "invert") and step.chain_kind != "saturating":
        kind = f"{kind}.{step.chain_kind}"
    elif kind == "chain" and {*step.roots, *step.matching} == set(step.table.rows):
        kind = "chain.from_all"
    keys = (f"flow.{step.algorithm}.{kind}", f"flow.{kind}", "flow.state")
    values = {"size": step.size, "value": step.value, "roots": voice.names(step.roots)}
    told = voice.say(next(filter(voice.knows, keys)), **values)
    if kind == "done" and step.size and (cut := cut_at(step)):
        rows, columns = step.problem.rows, step.problem.columns
        cover = [*(x for x in rows if x not in cut[0]), *(y for y in columns if y in cut[1])]
        told += " " + voice.say("flow.cover", cover=voice.names(cover))
        told += f" {voice.say('flow.hall')}" * bool(cut[0])
    return told
