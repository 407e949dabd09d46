"""The calculator from Python: traits, links, static output and leaks."""

import gc
import re
import sys

import ipywidgets
import pytest
from ipywidgets.widgets import widget

import epiwidgets as ew

NETS = ew.study("bed-nets").table


def type_in(entry, action, **details):
    entry._handle_custom_msg({"action": action, "page": "test", "number": 1, **details}, [])


def test_the_table_is_observable_and_none_while_a_cell_is_wrong():
    calculator, seen = ew.Calculator(NETS), []
    calculator.observe(lambda change: seen.append(change.new and change.new.counts), "table")
    for text in ("2.5", "1,350"):
        type_in(calculator.entry, "cell", at=0, text=text)
    calculator.table = ew.study("asbestos").table
    assert seen == [None, (1350, 770, 3, 997), (40, 10, 10, 40)]
    assert calculator.entry.view["cells"] == ["40", "10", "10", "40"]


@pytest.mark.parametrize("method", [None, "wald", "exact", "score", "haldane", "mid-p"])
def test_the_measure_sent_ahead_reads_as_its_card_does(method):
    zero_cells = [ew.Table(*counts, design="cohort") for counts in [(5, 5, 0, 10), (0, 5, 0, 10)]]
    results, compared = ew.Results(level=0.9, method=method), 0
    for table in [*(ew.study(name).table for name in ew.studies()), *zero_cells]:
        results.table = table
        ahead, view = results._measures.ahead, results._measures.view
        for card in view["sections"][0]["cards"]:
            if card["key"] == ahead.get("key"):
                assert ahead.items() <= card.items()
                compared += 1
    assert compared > 20


def test_the_main_measure_is_sent_before_the_rest_is_worked_out(monkeypatch):
    calculator, seen = ew.Calculator(NETS), []
    summary = ew.Table.summary

    def watched(table, **options):
        seen.append(calculator.results._measures.ahead["value"])
        return summary(table, **options)

    monkeypatch.setattr(ew.Table, "summary", watched)
    type_in(calculator.entry, "cell", at=2, text="30")
    assert seen == ["1.28"]  # (30 / 800) / (30 / 1027)
    type_in(calculator.entry, "cell", at=2, text="x")
    assert calculator.results._measures.ahead == {}


def test_the_parts_link_like_any_widget():
    entry, results, slider = ew.TableEntry("bed-nets"), ew.Results(), ipywidgets.FloatSlider(0.9, max=1)
    ipywidgets.dlink((entry, "table"), (results, "table"))
    ipywidgets.link((slider, "value"), (results, "level"))
    entry.table = ew.study("rotterdam").table
    assert "1.11 to 2.04" in repr(results)


@pytest.mark.parametrize("make", [ew.Calculator, ew.Results])
def test_static_output_has_the_numbers(make):
    bundle = make(NETS)._repr_mimebundle_()
    assert "3.83 to 40.8" in bundle["text/plain"]
    assert "3.83 to 40.8" in bundle["text/html"]
    assert '<span style="padding-left:0.6em"></span>0.0345' in bundle["text/html"]  # under 12.5, point below point
    assert "<img" in bundle["text/html"]


def test_bad_settings_are_refused_and_change_nothing():
    calculator = ew.Calculator(NETS)
    for name, value in [("level", 95), ("method", "fisher"), ("table", [1, 2, 3, 4])]:
        with pytest.raises(ew.InputError):
            setattr(calculator, name, value)
    assert (calculator.table, calculator.level, calculator.method) == (NETS, 0.95, None)


def test_person_time_survives_the_boxes_exactly():
    table = ew.RateTable(3, 1.125, 4, 1e-7)
    calculator = ew.Calculator(table)
    type_in(calculator.entry, "swap")
    assert calculator.table == table.swap_reference()


def test_pairs_with_no_named_outcome_are_not_headed_yes_and_no():
    entry = ew.TableEntry(ew.PairedTable(15, 20, 5, 60, design="cohort"))
    assert entry.view["headings"][0] == ["Exposed: Outcome", "Exposed: No outcome"]


def test_a_refused_paste_keeps_the_table():
    calculator = ew.Calculator(NETS)
    type_in(calculator.entry, "paste", text="1\t2\t4\n3\t4\t7")
    assert "do not add up" in calculator.entry.error
    assert calculator.table == NETS


def test_edits_leak_no_widgets_figures_or_memory():
    calculator = ew.Calculator(NETS)

    def blocks_after(edits):
        for count in edits:
            type_in(calculator.entry, "cell", at=0, text=str(count))
        gc.collect()
        return sys.getallocatedblocks()

    widgets, settled = len(widget._instances), blocks_after(range(1, 100))
    assert blocks_after(range(100, 1100)) - settled < 1000
    assert len(widget._instances) == widgets


@pytest.mark.parametrize(
    ("text", "count"),
    [("80-24", 56), ("=80 − 24", 56), ("1,000 - (30+5)", 965), ("800×0.25", 200), ("0.1*30", 3), ("1 200/4", 300)],
)
def test_a_cell_takes_a_sum(text, count):
    calculator = ew.Calculator(NETS)
    type_in(calculator.entry, "cell", at=0, text=text)
    assert calculator.table.exposed_cases == count and calculator.entry.view["notice"].endswith(f" = {count}.")


@pytest.mark.parametrize(
    "text",
    [
        "24-80",
        "30/800",
        "80-",
        "1/0",
        "2**3",
        "7//2",
        "1.000+24",
        "1,00+5",
        "2(3+1)",
        "5--1",
        "1e3+1",
        "=",
        "=()",
        "9" * 190 + "*9",
        "1+" * 500 + "1",
    ],
)
def test_a_sum_that_is_no_count_is_refused_at_its_cell(text):
    calculator = ew.Calculator(NETS)
    type_in(calculator.entry, "cell", at=0, text=text)
    assert calculator.table is None and calculator.entry.view["problems"][0].startswith("Exposed cases must be")


def test_person_time_takes_a_sum_with_decimals():
    calculator = ew.Calculator(ew.RateTable(3, 10, 4, 10))
    type_in(calculator.entry, "cell", at=1, text="30/12 + 0.1")
    assert calculator.table.exposed_time == 2.6


def results_of(table):
    return ew.Results(table, level=0.9).children[0]


@pytest.mark.parametrize("name", ew.studies())
def test_the_line_of_python_gives_the_same_table(name):
    measures = results_of(table := ew.study(name).table)
    measures.taking = True
    assert measures.error == "" and measures.taken["sentence"]
    summary = eval(measures.taken["code"].splitlines()[-1])
    assert summary.table == table and summary.estimates[0].level == 0.9


@pytest.mark.parametrize("counts", [(30, 770, 3, 997), (0, 5, 1, 7), (5, 0, 1, 7), (4 * 10**9, 10**9, 10**9, 10**9)])
def test_no_message_holds_python(counts):
    designs = ("cohort", "trial", "cross-sectional", "case-control")
    tables = [kind(*counts, design=design) for design in designs for kind in (ew.Table, ew.PairedTable)]
    tables += [ew.Stratified({"a": counts, "b": (1, 2, 3, 4)}, design=design) for design in designs]
    for table in [*tables, ew.RateTable(counts[0], 10, counts[2], 20)]:
        measures = results_of(table)
        for measures.method in (None, "exact"):
            assert not re.findall(r".{0,40}(?:\w\(\)|\w=|[a-z]Table)", f"{measures.view} {measures.error}")
