<?xml version="1.0" encoding="utf-8"?>
<resources>
    <string name="app_name">HyRounds</string>
    <string name="starter_add">Add a note</string>
    <string name="starter_count">Notes: %1$d</string>
</resources>
