verbs:
  - id: groove_melissa
    name: groove_name_melissa
    icon: ui/icons/unit_action_icon_groove_melissa.png
    scriptName: verbs/groove_melissa
    targetted: true
    targetColour: attack_target
    targetOutlineColour: honey_outline # From colours.yaml.
    aiUses: true
