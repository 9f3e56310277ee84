// Karma's launcher for WebKit. It goes through the driver, which knows where the system keeps the browser.
import { startWebKit } from "./webkit.mjs";

function WebKit(baseLauncherDecorator, captureTimeoutLauncherDecorator, logger) {
  baseLauncherDecorator(this);
  captureTimeoutLauncherDecorator(this);
  this.name = "WebKit";
  let starting;

  this.on("start", async (url) => {
    try {
      const browser = await (starting = startWebKit());
      await browser.send("POST", "/url", { url });
    } catch (error) {
      // The page may still count as loading when its tests are over and the browser is closed.
      if (this.state !== this.STATE_BEING_CAPTURED) return;
      logger.create("launcher").error(error.message);
      this._done("cannot start");
    }
  });

  this.on("kill", async (done) => {
    const browser = await starting?.catch(() => {});
    await browser?.close();
    this._done();
    done();
  });
}

WebKit.$inject = ["baseLauncherDecorator", "captureTimeoutLauncherDecorator", "logger"];

export default { "launcher:WebKit": ["type", WebKit] };
