/** Loads with every page. */

// Home Assistant replaces the element registry as it starts, and would not see earlier elements.
void customElements.whenDefined("home-assistant").then(() => import("./register"));
