verbs:
  - id: kindle
    name: ui_unit_verbs_kindle
    icon: ui/icons/unit_action_icon_kindle.png
    scriptName: verbs/kindle
    targetted: true
    targetColour: target
    targetOutlineColour: heal_outline
    aiUses: true
