/** The fleet's page: all monitors and their history, and for admins their backups. */

import { html, LitElement, nothing, type PropertyValues } from "lit";
import { customElement, property, state } from "lit/decorators.js";
import { html as staticHtml, unsafeStatic } from "lit/static-html.js";

import { act, DOMAIN, type Hass, isLoaded } from "../hass";
import { type Texts, textsFor } from "../texts";
import "./backups";
import "./compare";
import "./fleet";
import "./history";
import { styles } from "./styles";
import type { Monitor, Overview } from "./tab";

const TABS = ["monitors", "history"];
const ADMINS_TABS = [...TABS, "backups", "compare"];
const ELEMENTS: Record<string, string> = { monitors: "fleet", backups: "stored" };
const UNFOLDED_JOBS = 3;

@customElement("pro-monitor-backups")
export class AdminPage extends LitElement {
  static override styles = styles;

  @property({ attribute: false }) hass!: Hass;
  @property({ type: Boolean }) narrow = false;
  @property({ attribute: false }) route?: { prefix: string; path: string };
  @state() private texts?: Texts;
  @state() private overview?: Overview;
  private subscription?: Promise<() => void>;

  override connectedCallback(): void {
    super.connectedCallback();
    this.requestUpdate();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    void this.subscription?.then((stop) => stop());
    this.subscription = undefined;
  }

  protected override willUpdate(changed: PropertyValues): void {
    if (!isLoaded(this.hass)) return;
    if (this.hass.user?.is_admin) {
      this.subscription ??= this.hass.connection.subscribeMessage<Overview>(
        (overview) => (this.overview = overview),
        { type: `${DOMAIN}/backups/subscribe` },
      );
    } else {
      this.overview ??= { monitors: [], backups: [] };
    }
    if (changed.has("hass")) void textsFor(this.hass).then((texts) => (this.texts = texts));
  }

  protected override render() {
    const { hass, texts, overview, route } = this;
    if (!texts || !overview) return nothing;
    const tabs = hass.user?.is_admin ? ADMINS_TABS : TABS;
    const tab = tabs.find((each) => route?.path === `/${each}`) ?? "monitors";
    const element = unsafeStatic(`pro-monitor-${ELEMENTS[tab] ?? tab}`);
    const working = overview.monitors.filter((each) => each.job);
    const folded = working.slice(UNFOLDED_JOBS);
    return html`
      <header>
        <ha-menu-button .hass=${hass} .narrow=${this.narrow}></ha-menu-button>
        <h1>${texts.get("fleet_title")}</h1>
      </header>
      <nav aria-label=${texts.get("fleet_title")}>
        ${tabs.map(
          (each) =>
            html`<a href="${route?.prefix}/${each}" aria-current=${each === tab ? "page" : nothing}>
              ${texts.get(`tab_${each}`)}
            </a>`,
        )}
      </nav>
      <main class=${tab}>
        ${staticHtml`<${element} .hass=${hass} .texts=${texts} .overview=${overview}></${element}>`}
        <div class="jobs">
          ${working.slice(0, UNFOLDED_JOBS).map((each) => this.renderJob(each, texts))}
          ${
            folded.length
              ? html`<section>
                  <details>
                    <summary>${texts.get("more_results", { count: folded.length })}</summary>
                    ${folded.map((each) => this.renderJob(each, texts))}
                  </details>
                </section>`
              : nothing
          }
        </div>
      </main>
    `;
  }

  private renderJob({ job, name, entity_id }: Monitor, texts: Texts) {
    if (!job) return nothing;
    const label = `${name}: ${texts.get(job.cancelled ? "cancelling" : `job_${job.kind}`)}`;
    const cancel = () => act(this.hass, `${DOMAIN}.cancel_backup`, { entity_id });
    return html`<section>
      <div class="row">
        <span>${label}</span>
        <progress class="grow" max="100" value=${job.percent} aria-label=${label}></progress>
        <button ?disabled=${job.cancelled} @click=${cancel}>${texts.get("cancel")}</button>
      </div>
    </section>`;
  }
}
