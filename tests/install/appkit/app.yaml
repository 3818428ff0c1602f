command: [node, server.mjs]
env:
  - { name: DO_NOT_TRACK, value: "1" }
  # The app does not need this. It makes sure that no version of the SDK calls a metadata address from CI.
  - { name: DATABRICKS_AUTH_TYPE, value: oauth-m2m }
  - { name: DATABRICKS_WAREHOUSE_ID, valueFrom: sql-warehouse }
  - { name: DATABRICKS_VOLUME_FILES, valueFrom: files }
  - { name: DATABRICKS_GENIE_SPACE_ID, valueFrom: genie-space }
  - { name: DATABRICKS_SERVING_ENDPOINT_NAME, valueFrom: serving-endpoint }
  - { name: LAKEBASE_ENDPOINT, valueFrom: postgres }
