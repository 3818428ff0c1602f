command: [node, server.mjs]
env:
  - { name: DO_NOT_TRACK, value: "1" }
  - { name: DATABRICKS_WAREHOUSE_ID, valueFrom: sql-warehouse }
  - { name: DATABRICKS_VOLUME_FILES, valueFrom: files }
  - { name: DATABRICKS_GENIE_SPACE_ID, valueFrom: genie-space }
  - { name: DATABRICKS_SERVING_ENDPOINT_NAME, valueFrom: serving-endpoint }
  - { name: LAKEBASE_ENDPOINT, valueFrom: postgres }
