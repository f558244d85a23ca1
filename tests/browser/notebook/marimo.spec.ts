import { expect, expectSides, PURPLE, SQUARE, test, YELLOW } from "./servers.ts";

const NOTEBOOK = `
import marimo
app = marimo.App()

@app.cell
def _():
    import marimo as mo${SQUARE.replaceAll("\n", "\n    ")}
    flip, again = mo.ui.checkbox(label="Flip"), mo.ui.checkbox(label="Again")
    mo.hstack([flip, again])
    return again, baryview, flat, flip, mesh, mo, right

@app.cell
def _(again, baryview, flat, mesh, mo, right):
    plain = baryview.show(mesh, data={"u": right}, look=flat + "u", height=320 if again.value else 300)
    view = mo.ui.anywidget(plain)
    view
    return plain, view

@app.cell
def _(flip, plain, right):
    plain.data["u"] = right ^ flip.value

@app.cell
def _(mo, view):
    mo.md(f"Picked: {view.picked and view.picked.original_index}")
`;

test("a view in marimo follows Python, and a pick runs the cells that read it", async ({ page, serve }) => {
  const words = (port) => [
    "marimo",
    "run",
    "notebook.py",
    "--headless",
    "--host=127.0.0.1",
    `--port=${port}`,
  ];
  await page.goto(await serve({ "notebook.py": NOTEBOOK }, words));
  const view = page.locator("bary-view");
  await expectSides(view, PURPLE, YELLOW);
  await page.getByText("Flip").click();
  await expectSides(view, YELLOW, PURPLE);
  await view.click();
  await expect(page.getByText("Picked: 1861")).toBeVisible();

  // The cell that sent the viewer runs again.
  await page.getByText("Again").click();
  await expect(view).toHaveCSS("height", "320px");
  await expectSides(view, YELLOW, PURPLE);

  // A new session has not been sent the viewer, and asks for it.
  await page.reload();
  await expectSides(view, PURPLE, YELLOW);
});
