/** The admins' page that backs up, restores, downloads and uploads. */

import { html, LitElement, nothing, type PropertyValues } from "lit";
import { customElement, property, query, state } from "lit/decorators.js";

import { act, DOMAIN, type Hass } from "../hass";
import { type Texts, textsFor } from "../texts";
import { base64Of, download } from "./files";
import { renderReport, type Report } from "./report";
import { styles } from "./styles";

interface Monitor {
  device_id: string;
  entity_id: string;
  name: string;
  model: string;
  has_places: boolean;
  job: { kind: string; percent: number; cancelled: boolean } | null;
}

interface Stored {
  name: string;
  model: string;
  created: string | null;
  has_places: boolean;
}

interface Overview {
  monitors: Monitor[];
  backups: Stored[];
}

@customElement("pro-monitor-backups")
export class BackupsPage extends LitElement {
  static override styles = styles;

  @property({ attribute: false }) hass!: Hass;
  @property({ type: Boolean }) narrow = false;
  @state() private texts?: Texts;
  @state() private overview?: Overview;
  @state() private chosen?: string;
  @state() private allPlaces = false;
  @state() private failure = "";
  @state() private notice = "";
  @state() private report?: Report;
  @query("#name") private nameField!: HTMLInputElement;
  @query("#file") private fileField!: HTMLInputElement;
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

  private get monitors(): Monitor[] {
    return [...(this.overview?.monitors ?? [])].sort((a, b) => a.name.localeCompare(b.name));
  }

  private get monitor(): Monitor | undefined {
    const { monitors } = this;
    return monitors.find((each) => each.device_id === this.chosen) ?? monitors[0];
  }

  protected override render() {
    const { texts, overview, monitor } = this;
    if (!texts || !overview) return nothing;
    return html`
      <header>
        <ha-menu-button .hass=${this.hass} .narrow=${this.narrow}></ha-menu-button>
        <h1>${texts.get("backups_title")}</h1>
      </header>
      <main>
        <section>${monitor ? this.renderForm(monitor, texts) : texts.get("no_monitors")}</section>
        ${this.monitors.map((each) => this.renderJob(each, texts))}
        ${this.failure ? html`<p role="alert">${this.failure}</p>` : nothing}
        <p role="status">${this.notice}</p>
        ${this.report ? html`<section>${renderReport(this.report, texts)}</section>` : nothing}
        <section>
          <div class="row">
            <h2 class="grow">${texts.get("stored")}</h2>
            <button @click=${() => this.fileField.click()}>${texts.get("upload")}</button>
            <input id="file" type="file" hidden @change=${this.upload} />
          </div>
          ${overview.backups.length ? nothing : texts.get("none_stored")}
          <ul>
            ${[...overview.backups].reverse().map((each) => this.renderStored(each, texts))}
          </ul>
        </section>
      </main>
    `;
  }

  private renderForm(monitor: Monitor, texts: Texts) {
    const choose = (event: Event) => (this.chosen = (event.target as HTMLSelectElement).value);
    const tick = (event: Event) => (this.allPlaces = (event.target as HTMLInputElement).checked);
    return html`
      <div class="row">
        <label class="grow">
          <span>${texts.get("monitor")}</span>
          <select @change=${choose}>
            ${this.monitors.map(
              (each) =>
                html`<option value=${each.device_id} ?selected=${each === monitor}>
                  ${each.name}
                </option>`,
            )}
          </select>
        </label>
        <label class="grow">
          <span>${texts.get("name")}</span>
          <input id="name" type="text" maxlength="200" placeholder=${this.usualName(monitor)} />
        </label>
      </div>
      <div class="row">
        <div class="grow">
          <label ?hidden=${!monitor.has_places}>
            <input type="checkbox" .checked=${this.allPlaces} @change=${tick} />
            ${texts.get("all_places")}
          </label>
        </div>
        <button class="main" ?disabled=${!!monitor.job} @click=${() => this.backUp(monitor, texts)}>
          ${texts.get("back_up")}
        </button>
      </div>
      ${this.visits ? html`<p class="warning">${texts.get("visiting")}</p>` : nothing}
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
        <span>${job.percent}%</span>
        <button ?disabled=${job.cancelled} @click=${() => this.attempt(cancel)}>
          ${texts.get("cancel")}
        </button>
      </div>
    </section>`;
  }

  private renderStored(stored: Stored, texts: Texts) {
    const created = new Date(stored.created ?? "");
    const facts = [
      stored.model,
      isNaN(created.getTime()) ? "" : created.toLocaleString(this.hass.language),
      stored.has_places ? texts.get("all_places") : "",
    ];
    const button = (key: string, work: () => Promise<unknown>, disabled = false) =>
      html`<button
        aria-label="${texts.get(key)}: ${stored.name}"
        ?disabled=${disabled}
        @click=${() => this.attempt(work)}
      >
        ${texts.get(key)}
      </button>`;
    const { monitor } = this;
    const isTaken = !monitor || !!monitor.job;
    return html`<li>
      <div class="grow">${stored.name}<small>${facts.filter(Boolean).join(" · ")}</small></div>
      ${button("download", async () => download(stored.name, await this.named("get_backup", stored, true)))}
      ${button("check", () => this.restore(stored, { dry_run: true, all_places: this.visits }), isTaken)}
      ${button("restore", () => this.confirmRestore(stored, texts), isTaken)}
      ${button("delete", async () => {
        if (confirm(texts.get("confirm_delete", { backup: stored.name }))) {
          await this.named("delete_backup", stored);
        }
      })}
    </li>`;
  }

  private get visits(): boolean {
    return this.allPlaces && !!this.monitor?.has_places;
  }

  private usualName(monitor: Monitor): string {
    return `${monitor.name} ${new Date().toLocaleString("sv")}`;
  }

  private named(action: string, { name }: Stored, wantsResponse = false) {
    return act<unknown>(this.hass, `${DOMAIN}.${action}`, { name }, wantsResponse);
  }

  private async attempt(work: () => Promise<unknown>): Promise<void> {
    this.failure = this.notice = "";
    try {
      await work();
    } catch (error) {
      this.failure = this.texts?.failure(error) ?? "";
    }
  }

  private backUp(monitor: Monitor, texts: Texts) {
    const name = this.nameField.value.trim() || this.usualName(monitor);
    return this.attempt(async () => {
      const data = { entity_id: monitor.entity_id, name, all_places: this.visits };
      await act(this.hass, `${DOMAIN}.backup`, data);
      this.nameField.value = "";
      this.notice = texts.get("saved", { name });
    });
  }

  private async confirmRestore(stored: Stored, texts: Texts): Promise<void> {
    const names = { backup: stored.name, monitor: this.monitor?.name ?? "" };
    const warning = stored.has_places ? `\n\n${texts.get("visiting")}` : "";
    if (confirm(texts.get("confirm_restore", names) + warning)) {
      await this.restore(stored, { confirm: true });
    }
  }

  private async restore({ name }: Stored, fields: object): Promise<void> {
    this.report = undefined;
    const data = { entity_id: this.monitor?.entity_id, name, ...fields };
    this.report = await act<Report>(this.hass, `${DOMAIN}.restore`, data, true);
  }

  private upload() {
    const file = this.fileField.files?.[0];
    if (!file) return;
    return this.attempt(async () => {
      const content = await base64Of(file).finally(() => (this.fileField.value = ""));
      const name = file.name.replace(/(.)\.\w+$/, "$1");
      const type = `${DOMAIN}/backups/upload`;
      const stored = await this.hass.callWS<{ name: string }>({ type, name, content });
      this.notice = this.texts?.get("saved", stored) ?? "";
    });
  }
}
