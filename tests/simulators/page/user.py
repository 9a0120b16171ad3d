"""user.py SOURCE: types, draws, copies and reloads in Chromium, and leaves its files in this folder."""
import os
import random
import shutil
import subprocess
import sys
import time
import unittest
from pathlib import Path

from selenium import webdriver
from selenium.webdriver import ActionChains, Keys
from selenium.webdriver.chrome.service import Service
from selenium.webdriver.common.actions import interaction
from selenium.webdriver.common.actions.action_builder import ActionBuilder
from selenium.webdriver.common.actions.pointer_input import PointerInput
from selenium.webdriver.support.ui import Select, WebDriverWait

SOURCE = Path(sys.argv[1])
PAGE = (SOURCE / "generated/lcdglyph.html").as_uri()
BELL = "..#.. .###. .###. .###. ##### ..... ..#.. ....."
ALPHABETS = {"ru": "оеаинтсрвлкмдпуяыьгзбчЗВБМ", "uk": "оаніивтерскулдмпязїєґЗБ", "el": "αοιετσνηυρπκμλωδγχθφβάέήόΩΣ",
             "vi": "aneiđưạảếệộơ", "latin": "aeiłóżąęśćčřšüßéçğ", "cyrillic": "оеаинтсјљњђћїўДЦ"}


def lcdglyph(*arguments):
    return subprocess.run(["lcdglyph", *arguments], check=True, text=True, capture_output=True).stdout


def setUpModule():
    global browser
    options = webdriver.ChromeOptions()
    for flag in ["headless", "disable-gpu", "disable-quic", "no-first-run", "disable-background-networking",
                 "disable-component-update", "disable-sync", "window-size=1200,1600"]:
        options.add_argument("--" + flag)
    if os.geteuid() == 0:
        options.add_argument("--no-sandbox")
    options.set_capability("goog:loggingPrefs", {"browser": "ALL"})
    browser = webdriver.Chrome(service=Service(shutil.which("chromedriver")), options=options)
    unittest.addModuleCleanup(browser.quit)
    browser.execute_cdp_cmd("Browser.setDownloadBehavior", {"behavior": "allow", "downloadPath": os.getcwd()})
    browser.execute_cdp_cmd("Browser.grantPermissions", {"permissions": ["clipboardReadWrite", "clipboardSanitizedWrite"]})


def find(selector):
    return browser.find_element("css selector", selector)


def content(selector):
    return find(selector).get_property("textContent")


def visit(address):
    browser.get("about:blank")
    browser.get(address)
    WebDriverWait(browser, 30, 0.02).until(lambda _: not find("#unstarted").is_displayed())


def choose(field, value):
    Select(find("#" + field)).select_by_value(value)


def enter(field, text):
    find("#" + field).send_keys(Keys.CONTROL, "a")
    browser.execute_cdp_cmd("Input.insertText", {"text": text})


def code(kind):
    find("#format-" + kind).click()
    return content("#code")


def saved(button, name, to):
    find(button).click()
    WebDriverWait(browser, 30, 0.02).until(lambda _: Path(name).exists() and Path(name).stat().st_size > 0)
    Path(to).parent.mkdir(exist_ok=True)
    Path(name).rename(to)


def dots():
    """The selected glyph, as the editor shows it."""
    lit = browser.execute_script("return [...document.querySelectorAll('#grid button')].map(dot => dot.ariaPressed)")
    marks = "".join("#" if each == "true" else "." for each in lit)
    return " ".join(marks[i:i + 5] for i in range(0, len(marks), 5)).replace(" .....", " -").replace(".....", "-")


def dot(row, column):
    return find(f'#grid [aria-label="Row {row}, column {column}"]')


def paste_rows(rows):
    if not find("#rows-box").get_property("open"):
        find("#rows-box summary").click()
    enter("rows", rows)
    find("#take-rows").click()


class Page(unittest.TestCase):
    def setUp(self):
        visit(PAGE)

    def tearDown(self):
        self.assertEqual(browser.get_log("browser"), [])
        self.assertEqual(browser.execute_script("return performance.getEntriesByType('resource').length"), 0)

    def test_random_text_in_each_charset(self):
        chance = random.Random(16)
        for charset in sorted(path.stem for path in (SOURCE / "fonts/charsets").iterdir()):
            letters = "".join(each for name, each in ALPHABETS.items() if name in charset) or "aäöñアガぱéЖд"
            choose("charset", charset)
            for size, align, overflow in [("20x4", "left", "clip"), ("16x2", "center", "wrap"), ("40x4", "right", "clip")]:
                columns, rows = map(int, size.split("x"))
                lines = ["".join(chance.choices(letters + "    0125°µ-\\漢", k=columns + 2)) for _ in range(rows)]
                text = "\n".join(lines) if overflow == "clip" else lines[0]
                for field, value in [("size", size), ("align", align), ("overflow", overflow)]:
                    choose(field, value)
                enter("text", text)
                name = f"{charset}-{size}.png"
                # Chromium takes no more than ten downloads in a second.
                time.sleep(0.1)
                saved("#save-png", "screen.png", "page/" + name)
                Path("preview").mkdir(exist_ok=True)
                lcdglyph("preview", "--charset", charset, "--size", size, "--align", align, "-o", "preview/" + name,
                         *(["--wrap"] if overflow == "wrap" else []), "--", text)

    def test_a_screen_with_drawn_glyphs_is_copied_in_every_form(self):
        choose("charset", "a00_ru")
        choose("size", "20x4")
        choose("align", "center")
        paste_rows("byte bell[8] = { B00100, 0x0E, 14, 0b01110, // ring\n B11111, 0, 4, 0 };")
        enter("name", "звон-1")
        find("#name").send_keys(Keys.ENTER)
        enter("text", 'Давление {heart} 752\n"??/</pre>\\\n{звон-1} Будильник {heart}\n5 мВт 512Б%d')
        saved("#save-png", "screen.png", "sketch.png")
        Path("backpack.ino").write_text(code("backpack"))
        code("pins")
        find("#copy").click()
        WebDriverWait(browser, 30, 0.02).until(lambda _: content("#copied") == "Copied the code.")
        Path("pins.ino").write_text(browser.execute_async_script("navigator.clipboard.readText().then(arguments[0])"))

        code("art")
        saved("#save", "glyphs.txt", "art.txt")
        self.assertEqual(lcdglyph("convert", "art.txt", "--format", "hex"),
                         "heart\t00 0A 1F 1F 0E 04 00 00\nзвон-1\t04 0E 0E 0E 1F 00 04 00\n")
        Path("screen.toml").write_text(code("project"))
        self.assertIn("04 0E 0E 0E 1F 00 04 00", lcdglyph("encode", "--project", "screen.toml", "{звон-1}"))
        self.assertIn("</pre>", lcdglyph("generate", "screen.toml"))
        Path("arrays.cpp").write_text("#include <stdint.h>\nstruct Lcd { void createChar(int, uint8_t*); void setCursor(int, int);"
                                      " void write(uint8_t); } extern lcd;\n" + code("arrays"))
        subprocess.run(["c++", "-std=c++14", "-Wall", "-Werror", "-fsyntax-only", "arrays.cpp"], check=True)

    def test_slots_and_substitutes_are_shown_and_capitals_offered(self):
        choose("charset", "a00_ru")
        choose("size", "20x4")
        enter("text", "Давление воды\nТемпература\nВлажность\nПитание")
        self.assertIn("shows as", content("#notes"))
        self.assertNotIn("free", content("#slots"))
        find("#offer").click()
        self.assertEqual(find("#charset").get_property("value"), "a00_ru_caps")

    def test_a_module_settles_the_display_and_its_chart_inserts(self):
        choose("module", "WH1601L-YYH-CT")
        enter("text", "a")
        find("#chart-box summary").click()
        find('#chart [aria-label="A3 Ж"]').click()
        self.assertEqual(find("#text").get_property("value"), "aЖ")
        self.assertIn("ParallelLcd<16, 1, lcdglyph::option::split>", code("pins"))
        self.assertIn("{0x61, 0xA3, 0x20", code("arrays"))

    def test_drawing_by_mouse_touch_and_keyboard(self):
        find("#add").click()
        ActionChains(browser, 0).click_and_hold(dot(1, 1)).move_to_element(dot(1, 2)).release().perform()
        finger = ActionBuilder(browser, mouse=PointerInput(interaction.POINTER_TOUCH, "finger"), duration=0)
        finger.pointer_action.move_to(dot(2, 1)).pointer_down().move_to(dot(3, 1)).pointer_up()
        finger.perform()
        dot(1, 1).send_keys(Keys.ARROW_DOWN, Keys.ARROW_RIGHT, Keys.ARROW_RIGHT, Keys.SPACE)
        drawn = "##... #.#.. #.... - - - - -"
        self.assertEqual(dots(), drawn)
        for tool, result in [("mirror", "...## ..#.# ....# - - - - -"), ("up", "#.#.. #.... - - - - - ##..."),
                             ("left", "#...# .#..# ....# - - - - -"), ("flip", "- - - - - #.... #.#.. ##..."),
                             ("invert", "..### .#.## .#### ##### ##### ##### ##### #####")]:
            find("#" + tool).click()
            self.assertEqual(dots(), result)
            find("#undo").click()
        ActionChains(browser, 0).key_down(Keys.CONTROL).send_keys("z").key_up(Keys.CONTROL).perform()
        self.assertEqual(dots(), "##... #.... #.... - - - - -")
        find("#redo").click()
        self.assertEqual(dots(), drawn)

    def test_a_glyph_grows_to_several_cells_and_to_5x10(self):
        Select(find("#across")).select_by_index(1)
        dot(8, 10).click()
        self.assertIn("heart_1\n" + ".....\n" * 7 + "....#\n", code("art"))
        self.assertIn("lcd.draw(13, 0, glyph_heart_2);", code("pins"))
        choose("cell", "11")
        self.assertIn("uint8_t glyph_heart_0[11]", code("arrays"))
        self.assertIn("{heart} is 5x10", content("#notes"))

    def test_a_glyph_starts_from_a_rom_or_from_pasted_rows(self):
        find("#source-box summary").click()
        Select(find("#source")).select_by_visible_text("ROM a00")
        find('#source-chart [aria-label="54 T"]').click()
        self.assertEqual(dots(), "##### ..#.. ..#.. ..#.. ..#.. ..#.. ..#.. -")
        for rows in [BELL, "04 0E 0E 0E 1F 00 04 00", "4, 14, 14, 14, 31, 0, 4", "00100 01110 01110 01110 11111 00000 00100",
                     "bell = bytes([0x04, 0x0E, 0x0E, 0x0E, 0x1F, 0x00, 0x04, 0x00])  # ring"]:
            paste_rows(rows)
            self.assertEqual((content("#rows-problem"), dots()), ("", BELL.replace(".....", "-")))
        paste_rows("4, 14, 140, 14, 31, 0, 4")
        self.assertEqual(content("#rows-problem"), '"140" is not a row of five dots.')

    def test_a_reload_loses_nothing_and_a_damaged_link_says_so(self):
        enter("text", "<img src=x> ż {heart}")
        choose("glass", "blue")
        dot(8, 1).click()
        before = code("project"), dots(), find("#display").screenshot_as_png
        link = browser.current_url
        visit(link)
        self.assertEqual((content("#code"), dots(), find("#display").screenshot_as_png), before)
        self.assertFalse(find("#damaged").is_displayed())
        for damaged in [link[:-5], link[:-20] + "A" + link[-20:], PAGE + "#%zz"]:
            visit(damaged)
            self.assertTrue(find("#damaged").is_displayed())

    def test_a_stored_link_opens(self):
        visit(PAGE + "#" + (SOURCE / "tests/stored/format_2/page_link_1.txt").read_text().strip())
        shown = [find("#" + field).get_property("value") for field in ["text", "charset", "size", "glass", "align", "overflow"]]
        self.assertEqual(shown, ["{bell} Будильник 07:30", "a00_ru_caps", "20x4", "blue", "center", "wrap"])
        self.assertEqual(dots(), BELL.replace(".....", "-"))

    def test_controls_have_labels_and_a_phone_needs_no_scrolling_sideways(self):
        unlabelled = """return [...document.querySelectorAll("button, input, select, textarea")]
            .filter(each => !(each.ariaLabel || each.labels.length || each.matches("button") && each.textContent))"""
        self.assertEqual(browser.execute_script(unlabelled), [])
        choose("size", "40x4")
        Select(find("#across")).select_by_index(4)
        browser.execute_cdp_cmd("Emulation.setDeviceMetricsOverride", {"width": 340, "height": 700, "deviceScaleFactor": 1, "mobile": False})
        self.addCleanup(browser.execute_cdp_cmd, "Emulation.clearDeviceMetricsOverride", {})
        self.assertLessEqual(browser.execute_script("return document.documentElement.scrollWidth"), 340)


unittest.main(argv=sys.argv[:1] + sys.argv[2:])
