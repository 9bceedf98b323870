"""Times how long a page takes to be drawn."""

from playwright.async_api import Page

# Finds elements in shadow roots, without looking into those that it has found.
FIND = """const find = (tag, root = document, found = []) => {
  for (const node of root.querySelectorAll("*")) {
    if (node.localName === tag) found.push(node);
    else if (node.shadowRoot) find(tag, node.shadowRoot, found);
  }
  return found;
};"""
# Milliseconds from the request for the page until every element has been painted.
READY = f"""async ([tag, part, count]) => {{ {FIND}
  const wait = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done, 20)));
  const isDrawn = (card) => card.shadowRoot?.querySelector(part)?.textContent.trim();
  while (find(tag).filter(isDrawn).length < count) await wait();
  await wait();
  return performance.now();
}}"""


async def time_to_draw(page: Page, url: str, tag: str, part: str, count: int = 1) -> float:
    """Open a page afresh, and return the seconds until some elements have text in a part."""
    await page.goto("about:blank")
    await page.goto(url)
    return float(await page.evaluate(READY, [tag, part, count])) / 1000
