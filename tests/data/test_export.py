import pandas as pd
import pytest

import epiwidgets as ew
from epiwidgets.data.export import to_csv, to_frame, to_report

NETS = ew.Table(30, 770, 3, 997, design="cohort")
STRATA = ew.Stratified({"=1+1": (10, 20, 5, 30), "癌症 <b>x</b> | $5 & 10%_": (8, 12, 4, 25)}, design="cohort")
LEVELS = ew.ExposureLevels({"none": (5, 95), "some": (9, 91)}, design="cohort")
RESULTS = [
    (NETS, "770"),
    (NETS.risk_ratio(), "12.5"),
    (NETS.fisher(), "Fisher"),
    (NETS.summary(), "12.5"),
    (ew.RateTable(131, 250, 44, 236).summary(), "2.81"),
    (ew.PairedTable(40, 10, 25, 25), "40"),
    (STRATA.summary(), "Mantel"),
    (STRATA.compare(), "Adjusted"),
    (LEVELS, "91"),
    (LEVELS.summary(), "Trend"),
    (ew.odds(0.2), "0.25"),
    ([NETS.risk_ratio(), NETS.chi_square()], "Chi-square"),
    (ew.attack_rates(ew.dataset("oswego"), "ill", design="cohort"), "5.57"),
]


@pytest.mark.parametrize(("result", "shown"), RESULTS, ids=lambda each: type(each).__name__)
def test_any_result_goes_to_every_form(result, shown, tmp_path):
    assert shown in to_frame(result).to_string()
    to_csv(result, tmp_path / "r.csv")
    assert pd.read_csv(tmp_path / "r.csv").shape == to_frame(result).shape
    for ending in ("html", "md", "tex", "txt"):
        to_report(result, tmp_path / f"r.{ending}")
        assert shown in (tmp_path / f"r.{ending}").read_text(encoding="utf-8")


def test_labels_stay_text(tmp_path):
    to_csv(STRATA, tmp_path / "s.csv")
    assert (tmp_path / "s.csv").read_bytes().startswith(b"\xef\xbb\xbf")
    assert pd.read_csv(tmp_path / "s.csv")["stratum"].tolist() == ["'=1+1", "癌症 <b>x</b> | $5 & 10%_"]
    report = to_report(STRATA, title="<i>")
    assert "<b>" not in report.page() and "<i>" not in report.page()
    assert r"\<b\>x\</b\> \| \$5 \& 10%\_" in report.markdown()
    assert r"\textbar{} \$5 \& 10\%\_" in report.latex()


def test_refusals(tmp_path):
    with pytest.raises(ew.InputError, match="got a method"):
        to_frame(NETS.summary)
    with pytest.raises(ew.InputError, match=r"saved as \.html"):
        to_report(NETS, tmp_path / "r.docx")
    with pytest.raises(ew.InputError, match="cannot be saved"):
        to_csv(NETS, tmp_path / "absent" / "r.csv")
