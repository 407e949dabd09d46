"""The calculators, typed into in real JupyterLab."""

import json
import re

import pytest
from playwright.sync_api import expect

from tests.browser.lab import axe_violations, command, set_theme, wait_for_kernel

CELLS = ["Exposed cases", "Exposed non-cases", "Unexposed cases", "Unexposed non-cases"]
START = "import epiwidgets as ew\ncalculator = ew.Calculator()\ncalculator"


def cell(page, at):
    return page.get_by_label(CELLS[at], exact=True)


def card(page, key):
    return page.locator(f'.ew-card[data-key="{key}"]')


def paste(box, text):
    box.evaluate(
        """(box, text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          box.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        text,
    )


def test_typing_by_keyboard_alone_gives_the_ratio_with_working_sentence_and_picture(lab):
    page = lab.run(START)
    cell(page, 0).focus()
    for text in ["30", "770", "3", "997"]:
        page.keyboard.type(text)
        page.keyboard.press("Tab")
    ratio = card(page, "risk_ratio")
    expect(ratio).to_contain_text(re.compile(r"12\.5 95% CI 3\.83 to 40\.8.*12\.5 times as high"))
    expect(page.locator(".ew-total").last).to_have_text("1,800")
    expect(page.locator(".ew-results [role=status]")).to_contain_text("Risk ratio = 12.5")
    ratio.locator("summary").press("Enter")
    expect(ratio.locator("mfrac").first).to_be_visible()
    expect(ratio.locator(".ew-working")).to_contain_text("40.81")
    picture = page.locator(".ew-picture img")
    expect(picture).to_have_attribute("alt", re.compile(r"12\.5"))
    expect(picture).to_have_attribute("src", re.compile("^data:image/svg"))
    cell(page, 2).press("ArrowUp")
    expect(cell(page, 0)).to_be_focused()
    for theme in ("light", "dark"):
        set_theme(page, theme)
        assert axe_violations(page) == []
    page.set_viewport_size({"width": 640, "height": 1400})
    assert page.locator(".ew-calculator").evaluate("node => node.scrollWidth <= node.clientWidth")
    assert page.problems == []


@pytest.mark.slow
def test_in_a_burst_of_keys_the_main_measure_never_goes_back_and_all_else_catches_up(lab):
    page = lab.run(START)
    shown = card(page, "risk_ratio").locator(".ew-value")
    shown.evaluate("""node => {
      window.seen = [];
      const observer = new MutationObserver(() => seen.push(Number(node.textContent)));
      observer.observe(node, { characterData: true, subtree: true });
    }""")
    cell(page, 0).evaluate("""async box => {
      for (let count = 41; count <= 90; count++) {
        box.value = count;
        box.dispatchEvent(new Event("input", { bubbles: true }));
        await new Promise((resolve) => setTimeout(resolve, count % 20));
      }
    }""")
    expect(shown).to_have_text("3")  # 90 of 150 against 20 of 100
    expect(card(page, "odds_ratio").locator(".ew-value")).to_have_text("6")
    expect(card(page, "number_needed").locator(".ew-value")).to_have_text("2.5")
    expect(page.locator(".ew-total").last).to_have_text("250")
    seen = page.evaluate("seen")
    assert len(seen) > 10
    assert seen == sorted(seen)


@pytest.mark.slow
def test_a_wrong_cell_is_marked_and_withholds_the_results(lab):
    page = lab.run(START)
    for text in ["2.5", "-3", ""]:
        cell(page, 1).fill(text)
        expect(cell(page, 1)).to_have_attribute("aria-invalid", "true")
        expect(page.locator(".ew-form")).to_contain_text("Exposed non-cases must be a whole number")
        expect(page.locator(".ew-card")).to_have_count(0)
        expect(page.locator(".ew-picture img")).to_be_hidden()
        expect(cell(page, 1)).to_have_value(text)
        assert axe_violations(page) == []
        cell(page, 1).fill(" 1,960 ")
        expect(card(page, "risk_ratio").locator(".ew-value")).to_have_text("0.1")


@pytest.mark.slow
def test_pasting_and_the_controls(lab):
    page = lab.run(START)
    value = card(page, "risk_ratio").locator(".ew-value")
    paste(cell(page, 0), "\tMalaria\tNo malaria\tTotal\nExposed\t30\t770\t800\nUnexposed\t3\t997\t1000\n")
    expect(value).to_have_text("12.5")
    page.get_by_role("button", name="Show exposure in columns").click()
    expect(page.locator(".ew-entry tbody tr").first.locator("input").nth(1)).to_have_value("3")
    page.get_by_role("button", name="Swap reference group").click()
    expect(value).to_have_text("0.08")
    page.get_by_label("Study", exact=True).select_option("rotterdam")
    page.get_by_label("Confidence level").select_option("0.9")
    page.get_by_label("Interval method").select_option("exact")
    expect(card(page, "odds_ratio")).to_contain_text("90% CI 1.09 to 2.18 (exact)")
    page.get_by_label("Design").select_option("case-control")
    expect(page.locator(".ew-results")).to_contain_text("A case-control study has no risks")
    expect(value).to_have_count(0)
    page.get_by_label("Design").select_option("paired")
    paste(page.locator(".ew-entry input").first, "40\t25\n10\t25")
    expect(card(page, "mcnemar_exact")).to_contain_text("p = 0.017")
    page.get_by_label("Study", exact=True).select_option("migraine")
    expect(card(page, "rate_ratio")).to_contain_text("2.81")


@pytest.mark.slow
def test_labels_stay_text(lab):
    page = lab.run(START, "ew.Table(3, 5, 6, 6, design='cohort', exposure='$5 & 10%_', outcome='$6').summary()")
    page.get_by_label("Exposure", exact=True).fill("<b>x</b> $5 & 10%_")
    page.get_by_label("Outcome", exact=True).fill("癌症 $6")
    card(page, "risk_ratio").locator("summary").click()
    expect(card(page, "risk_ratio")).to_contain_text("risk of 癌症 $6 among those exposed to <b>x</b> $5 & 10%_")
    expect(page.locator(".ew-picture img")).to_have_attribute("alt", re.compile("癌症"))
    expect(page.locator(".jp-OutputArea").last).to_contain_text("risk of $6 among those exposed to $5 & 10%_")
    expect(page.locator(".jp-OutputArea b, .jp-OutputArea mjx-container, .ew-failed")).to_have_count(0)


@pytest.mark.slow
def test_a_failing_callback_shows_and_a_dead_kernel_leaves_no_stale_number(lab):
    page = lab.run(START, "calculator.observe(lambda change: 1 / (change.new.exposed_cases - 7), 'table')")
    cell(page, 0).fill("7")
    expect(page.locator(".ew-form")).to_contain_text("ZeroDivisionError")
    cell(page, 0).fill("60")
    expect(card(page, "risk_ratio").locator(".ew-value")).to_have_text("2.5")
    expect(page.locator(".ew-failed")).to_have_count(0)
    page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    cell(page, 0).fill("61")
    expect(page.locator(".ew-form")).to_contain_text("run this cell again")
    expect(card(page, "risk_ratio")).to_be_hidden()


@pytest.mark.slow
def test_a_saved_notebook_reopens_with_its_starting_numbers_and_says_so(lab):
    page = lab.run("import epiwidgets as ew\new.Calculator('bed-nets')")
    cell(page, 0).fill("31")
    expect(card(page, "risk_ratio")).to_contain_text("12.9")
    command(page, "docmanager:save")
    name = page.evaluate("window.jupyterapp.shell.currentWidget.context.path")
    lab.close_pages()
    (output,) = json.loads((lab.folder / name).read_text(encoding="utf-8"))["cells"][0]["outputs"]
    assert set(output["data"]) == {"text/html", "text/plain"}
    expect(lab.open(name, run=False).locator(".jp-OutputArea")).to_contain_text(
        re.compile(r"It shows the starting values, not changes made since.*3\.83 to 40\.8")
    )


@pytest.mark.slow
def test_a_typed_table_can_be_brought_back_after_a_restart_and_after_clear(lab):
    page = lab.run(START)
    value, back = card(page, "risk_ratio").locator(".ew-value"), page.get_by_role("button", name="Bring it back")
    page.get_by_label("Outcome", exact=True).fill("fever")
    expect(back).to_be_hidden()
    cell(page, 0).fill("80-20")
    expect(page.locator(".ew-form")).to_contain_text("80-20 = 60.")
    expect(value).to_have_text("2.5")
    page.evaluate("window.jupyterapp.shell.currentWidget.sessionContext.restartKernel()")
    wait_for_kernel(page)
    command(page, "notebook:run-all-cells")
    expect(value).to_have_text("2")
    for _ in range(2):
        back.click()
        expect(card(page, "risk_ratio")).to_contain_text(re.compile(r"2\.5.*fever"))
        page.get_by_role("button", name="Clear").click()
        expect(cell(page, 0)).to_have_value("")
        expect(value).to_have_count(0)
        expect(page.locator("[aria-invalid=true], .ew-error:visible")).to_have_count(0)
    assert axe_violations(page) == [] and page.problems == []


@pytest.mark.slow
def test_strata(lab):
    page = lab.run("import epiwidgets as ew\new.StrataCalculator()")
    adjusted = card(page, "odds_ratio").locator(".ew-value")
    expect(adjusted).to_have_text("3.45")
    page.get_by_role("button", name="Add a stratum").click()
    expect(page.get_by_label("Name, stratum 3")).to_be_focused()
    expect(adjusted).to_have_count(0)
    expect(page.locator(".ew-form")).to_contain_text("Fill in stratum 3, or remove it.")
    expect(page.locator("[aria-invalid=true], .ew-error:visible")).to_have_count(0)
    for text in ["0", "10", "5", "5"]:
        page.keyboard.press("Tab")
        page.keyboard.type(text)
    expect(adjusted).to_have_text("1.73")  # (300/65 + 200/49) / (100/65 + 48/49 + 50/20)
    expect(page.locator(".ew-picture img")).to_have_attribute("alt", re.compile("stratum 3"))
    for theme in ("light", "dark"):
        set_theme(page, theme)
        assert axe_violations(page) == []
    paste(page.get_by_label("Exposed cases, stratum 1", exact=True), "a\t20\t10\t10\t20\nb\t10\t20\t20\t10")
    expect(card(page, "breslow_day")).to_contain_text("p = 0.00026")
