"""Hands Home Assistant what ships with the integration: blueprints and frontend code."""
