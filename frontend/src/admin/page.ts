/** The admins' page: all monitors, their backups, and comparisons. */

import { html, LitElement, nothing, type PropertyValues } from "lit";
import { customElement, property, state } from "lit/decorators.js";

import { act, DOMAIN, type Hass } from "../hass";
import { type Texts, textsFor } from "../texts";
import "./backups";
import "./compare";
import "./fleet";
import { styles } from "./styles";
import type { Monitor, Overview } from "./tab";

const TABS = ["monitors", "backups", "compare"];
const MOST_JOBS = 5;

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
    if (!this.hass) return;
    this.subscription ??= this.hass.connection.subscribeMessage<Overview>(
      (overview) => (this.overview = overview),
      { type: `${DOMAIN}/backups/subscribe` },
    );
    if (changed.has("hass")) void textsFor(this.hass).then((texts) => (this.texts = texts));
  }

  protected override render() {
    const { hass, texts, overview, route } = this;
    if (!texts || !overview) return nothing;
    const tab = TABS.find((each) => route?.path === `/${each}`) ?? TABS[0];
    const working = overview.monitors.filter((each) => each.job);
    return html`
      <header>
        <ha-menu-button .hass=${hass} .narrow=${this.narrow}></ha-menu-button>
        <h1>${texts.get("fleet_title")}</h1>
      </header>
      <nav aria-label=${texts.get("fleet_title")}>
        ${TABS.map(
          (each) =>
            html`<a href="${route?.prefix}/${each}" aria-current=${each === tab ? "page" : nothing}>
              ${texts.get(`tab_${each}`)}
            </a>`,
        )}
      </nav>
      <main class=${tab ?? ""}>
        ${
          tab === "backups"
            ? html`<pro-monitor-stored
                .hass=${hass}
                .texts=${texts}
                .overview=${overview}
              ></pro-monitor-stored>`
            : tab === "compare"
              ? html`<pro-monitor-compare
                  .hass=${hass}
                  .texts=${texts}
                  .overview=${overview}
                ></pro-monitor-compare>`
              : html`<pro-monitor-fleet
                  .hass=${hass}
                  .texts=${texts}
                  .overview=${overview}
                ></pro-monitor-fleet>`
        }
        <div class="jobs">
          ${working.slice(0, MOST_JOBS).map((each) => this.renderJob(each, texts))}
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
