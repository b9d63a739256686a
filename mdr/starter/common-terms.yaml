eztrial-library: 1

code-list:
  no-yes:
    name: No or yes
    cdisc_list: C66742
    terms:
      - {value: N, label: No, code: C49487}
      - {value: Y, label: Yes, code: C49488}
