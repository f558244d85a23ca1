/** A page in Firefox or WebKit, as a test drives it. */

import { expect } from "@playwright/test";
import { Picture } from "../support/picture.ts";

export class Visitor {
  constructor(browser) {
    this.browser = browser;
  }

  /** `work` runs in the page, and is given the viewer and `parameters`. */
  onView(work, ...parameters) {
    const view = `document.querySelector("bary-view")`;
    return this.browser.evaluate(`(${work})(${view}, ...${JSON.stringify(parameters)})`);
  }

  /** Fails if the page that it leaves had a problem. */
  async open(address) {
    if (this.hasPage) await this.expectNoProblem();
    await this.browser.open(address);
    this.hasPage = true;
    await this.onView((view) => {
      const problems = (window.problems = []);
      view.addEventListener("error", ({ detail }) => problems.push(detail.message));
      addEventListener("error", ({ message }) => problems.push(message));
      addEventListener("unhandledrejection", ({ reason }) => problems.push(String(reason)));
      return view.ready;
    });
  }

  async expectNoProblem() {
    const problems = await this.onView((view) => {
      const notices = [
        document.getElementById("problem"),
        view.shadowRoot.querySelector("[part=message] span"),
      ];
      return [...window.problems, ...notices.map((notice) => notice?.textContent).filter(Boolean)];
    });
    expect(problems).toEqual([]);
  }

  setLook(look) {
    return this.onView((view, link) => ((view.look = link), view.drawn()), look);
  }

  async screenshot() {
    await this.onView(async (view) => {
      await view.drawn();
      // WebKit's screenshot has only what the page has already presented.
      for (let frame = 0; frame < 2; frame++) await new Promise(requestAnimationFrame);
    });
    return new Picture(await this.browser.screenshot("bary-view"));
  }

  async picture() {
    await this.onView(async (view) => void (window.picture = await view.toBlob({ width: 200, height: 200 })));
    return new Picture(await this.bytesOf("picture"));
  }

  /** Of the Blob in a global variable. */
  async bytesOf(name) {
    const address = await this.onView(async (_, variable) => {
      const reader = new FileReader();
      reader.readAsDataURL(window[variable]);
      await new Promise((resolve) => reader.addEventListener("load", resolve));
      return reader.result;
    }, name);
    return Buffer.from(address.split(",")[1], "base64");
  }

  /** Waits for the last element that matches `selector` and holds `text`, and clicks it. */
  async click(selector, text = "") {
    const mark = (_, query, words) => {
      document.querySelector("[data-target]")?.removeAttribute("data-target");
      const all = [...document.querySelectorAll(query)];
      return all.findLast((one) => one.textContent.includes(words))?.toggleAttribute("data-target");
    };
    await expect.poll(() => this.onView(mark, selector, text)).toBe(true);
    await this.browser.click("[data-target]");
  }

  drop(name, content) {
    const dispatch = (view, fileName, text) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([text], fileName));
      view.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
    };
    return this.onView(dispatch, name, content);
  }
}
