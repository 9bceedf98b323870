"""The steps of the config flow, by way of connecting, and the options flow."""
