"""Reads tables as people and spreadsheets write them. Nothing here knows Home Assistant."""
