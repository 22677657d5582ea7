openapi: 3.0.1
info:
  description: "Analyses of continuous glucose monitor files. Press Authorize and\
    \ enter a key. Glucose is in the unit that the response names, unless a field's\
    \ name fixes it. Percentages run from 0 to 100. A value that the data cannot support\
    \ is null, with a reason. The examples refer to the simulated cohort of the `demo`\
    \ profile."
  license:
    name: Apache-2.0
  title: Glucoscope
  version: "1"
servers:
- url: /
security:
- key: []
tags:
- description: "One file in, results out, nothing stored. Start here."
  name: Analyses
- description: "Reports for people to read, as HTML or PDF: a subject's, a file's\
    \ and a study's."
  name: Reports
- description: "People under study. The client chooses their ids; prefer pseudonyms,\
    \ since ids stand in URLs."
  name: Subjects
- description: "Files as they were downloaded from a vendor, or any table of times\
    \ and glucose, meals or activity."
  name: Uploads
- description: What is held about a subject.
  name: Readings and meals
- description: "The consensus and variability metrics, and the ambulatory glucose\
    \ profile."
  name: Metrics
- description: "How good a subject's readings are, and which of them to leave out."
  name: Quality
- description: "The 24 h continuous glucose baseline: the 40th percentile of the day\
    \ before each reading."
  name: Baseline
- description: "The distributions of glucose, its speed and its acceleration."
  name: Glucodensity
- description: "A proportional-integral model of glucose control, fitted to peaks\
    \ and troughs. Its data are in mmol/L and minutes; only its charts follow the\
    \ unit."
  name: Homeostasis
- description: "The glucose response to meals, and tools for nutrition studies."
  name: Meal responses
- description: Groups of subjects.
  name: Cohorts
- description: "Long work: imports, models and studies."
  name: Jobs
- description: "Stored models and analyses of cohorts, of every kind."
  name: Studies
- description: "Regression of an outcome on covariates and on the quantile functions\
    \ of glucose, speed and acceleration."
  name: Outcome models
- description: "Crossover trials of foods: contrasts between treatments, and the size\
    \ of the next trial."
  name: Trials
- description: "Models of how far a meal raises a person's glucose, which learn from\
    \ their earlier meals."
  name: Response models
- description: "Models that estimate, from its glucose response, what share of a meal's\
    \ energy came from carbohydrate."
  name: Carbohydrate ratio
- description: "Studies on the Wasserstein distance, which is the root mean squared\
    \ difference between two subjects' quantile functions."
  name: Wasserstein tools
- description: Keys for apps and people.
  name: API keys
- description: "What phone apps such as xDrip+ and Juggluco upload to. It takes a\
    \ key for one subject, also as its SHA-1 in the header api-secret."
  name: Nightscout
- description: "The HL7 CGM implementation guide, in FHIR R4 JSON. Errors are OperationOutcomes."
  name: FHIR
- description: Getting data back out.
  name: Export and backup
- description: "Who read, changed or erased which subject."
  name: Audit
paths:
  /api/v1/analyses:
    post:
      description: "Analyse a file without storing it. A part that the trace is too\
        \ short for is null, with its reason. Needs the role READER."
      operationId: analyse
      parameters:
      - description: "The zone of its clock times, such as Europe/Madrid. Default:\
          \ the subject's, or else UTC with a warning."
        in: query
        name: timeZone
        required: false
        schema:
          type: string
          nullable: true
      - description: "DMY, MDY or YMD, for dates such as 03-04-2021 that the file\
          \ does not settle."
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          nullable: true
      - description: "The unit of its glucose, if it states none or a wrong one."
        in: query
        name: sourceUnit
        required: false
        schema:
          type: string
          enum:
          - mg/dL
          - mmol/L
      - description: "A name for its sensor, in place of the one taken from the file."
        in: query
        name: sensorName
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table that is not recognised, the column of times: its\
          \ name, or its number from 1."
        in: query
        name: timeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of dates or day numbers, if timeColumn holds only\
          \ the time of day."
        in: query
        name: dateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of sensor glucose. Naming it turns the detection of
          vendors off.
        in: query
        name: glucoseColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of subject ids.
        in: query
        name: subjectColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of each row's unit.
        in: query
        name: unitColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the sensors' names or serial numbers.
        in: query
        name: sensorColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of the kinds of row, such as sensor and meter."
        in: query
        name: kindColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of carbohydrate in grams.
        in: query
        name: carbsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of protein in grams.
        in: query
        name: proteinColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fat in grams.
        in: query
        name: fatColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fibre in grams.
        in: query
        name: fibreColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' types.
        in: query
        name: mealTypeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of what was eaten, in words. Each entry is a meal."
        in: query
        name: foodColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of notes on meals.
        in: query
        name: noteColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' treatments in a trial.
        in: query
        name: treatmentColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the names or times of photos.
        in: query
        name: photoColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of steps.
        in: query
        name: stepsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of heart rates.
        in: query
        name: heartRateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of METs.
        in: query
        name: metsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the intensity of activity.
        in: query
        name: intensityColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: What the column of kinds says in the sensor's rows. All other
          rows stay out of the trace.
        in: query
        name: sensorKind
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table with clock times and no dates, its first day; for\
          \ one with day numbers, day 0. As in 2025-03-03."
        in: query
        name: startDate
        required: false
        schema:
          type: string
          format: date
          nullable: true
      - description: "Whether each column of numbers is one subject's glucose, under\
          \ their id. Default: if the names look like ids."
        in: query
        name: subjectsInHeader
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Takes readings for a sensor's even if they are mostly more than
          an hour apart.
        in: query
        name: allowSparse
        required: false
        schema:
          type: boolean
          nullable: true
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY,\
          \ or OLDER_OR_HIGH_RISK."
        in: query
        name: targets
        required: false
        schema:
          type: string
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
      - description: "Your own cut for very low glucose, in the unit of the response."
        in: query
        name: veryLow
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own lower end of the target range.
        in: query
        name: low
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own upper end.
        in: query
        name: high
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own cut for very high glucose.
        in: query
        name: veryHigh
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: "READINGS (default), or GRID as in iglu."
        in: query
        name: episodeBasis
        required: false
        schema:
          type: string
          enum:
          - READINGS
          - GRID
      - description: "Which methods to run. The metrics are always given. Default:\
          \ all; the homeostasis model takes the longest."
        in: query
        name: parts
        required: false
        schema:
          type: array
          items:
            type: string
            enum:
            - METRICS
            - BASELINE
            - GLUCODENSITY
            - HOMEOSTASIS
          nullable: true
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
        description: "As the multipart part `file`, or as the raw body under any other\
          \ content type."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Analysis"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Analyse a file without storing it.
      tags:
      - Analyses
  /api/v1/analyses/report:
    post:
      description: Get the report of a file without storing it. Needs the role READER.
      operationId: reportOnFile
      parameters:
      - description: "The zone of its clock times, such as Europe/Madrid. Default:\
          \ the subject's, or else UTC with a warning."
        in: query
        name: timeZone
        required: false
        schema:
          type: string
          nullable: true
      - description: "DMY, MDY or YMD, for dates such as 03-04-2021 that the file\
          \ does not settle."
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          nullable: true
      - description: "The unit of its glucose, if it states none or a wrong one."
        in: query
        name: sourceUnit
        required: false
        schema:
          type: string
          enum:
          - mg/dL
          - mmol/L
      - description: "A name for its sensor, in place of the one taken from the file."
        in: query
        name: sensorName
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table that is not recognised, the column of times: its\
          \ name, or its number from 1."
        in: query
        name: timeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of dates or day numbers, if timeColumn holds only\
          \ the time of day."
        in: query
        name: dateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of sensor glucose. Naming it turns the detection of
          vendors off.
        in: query
        name: glucoseColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of subject ids.
        in: query
        name: subjectColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of each row's unit.
        in: query
        name: unitColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the sensors' names or serial numbers.
        in: query
        name: sensorColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of the kinds of row, such as sensor and meter."
        in: query
        name: kindColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of carbohydrate in grams.
        in: query
        name: carbsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of protein in grams.
        in: query
        name: proteinColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fat in grams.
        in: query
        name: fatColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fibre in grams.
        in: query
        name: fibreColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' types.
        in: query
        name: mealTypeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of what was eaten, in words. Each entry is a meal."
        in: query
        name: foodColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of notes on meals.
        in: query
        name: noteColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' treatments in a trial.
        in: query
        name: treatmentColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the names or times of photos.
        in: query
        name: photoColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of steps.
        in: query
        name: stepsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of heart rates.
        in: query
        name: heartRateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of METs.
        in: query
        name: metsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the intensity of activity.
        in: query
        name: intensityColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: What the column of kinds says in the sensor's rows. All other
          rows stay out of the trace.
        in: query
        name: sensorKind
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table with clock times and no dates, its first day; for\
          \ one with day numbers, day 0. As in 2025-03-03."
        in: query
        name: startDate
        required: false
        schema:
          type: string
          format: date
          nullable: true
      - description: "Whether each column of numbers is one subject's glucose, under\
          \ their id. Default: if the names look like ids."
        in: query
        name: subjectsInHeader
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Takes readings for a sensor's even if they are mostly more than
          an hour apart.
        in: query
        name: allowSparse
        required: false
        schema:
          type: boolean
          nullable: true
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY,\
          \ or OLDER_OR_HIGH_RISK."
        in: query
        name: targets
        required: false
        schema:
          type: string
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
      - description: "Your own cut for very low glucose, in the unit of the response."
        in: query
        name: veryLow
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own lower end of the target range.
        in: query
        name: low
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own upper end.
        in: query
        name: high
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own cut for very high glucose.
        in: query
        name: veryHigh
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: "READINGS (default), or GRID as in iglu."
        in: query
        name: episodeBasis
        required: false
        schema:
          type: string
          enum:
          - READINGS
          - GRID
      - description: "Any of them; they keep this order. SUMMARY alone is one page.\
          \ Default: all, but for meals and trends where there are none."
        in: query
        name: sections
        required: false
        schema:
          type: array
          items:
            type: string
            enum:
            - SUMMARY
            - VARIABILITY
            - TRENDS
            - MEALS
            - BASELINE
            - GLUCODENSITY
            - HOMEOSTASIS
            - QUALITY
          nullable: true
      - description: Default html.
        in: query
        name: format
        required: false
        schema:
          type: string
          default: html
          enum:
          - html
          - pdf
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
        description: "As the multipart part `file`, or as the raw body under any other\
          \ content type."
        required: true
      responses:
        "200":
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            text/html:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get the report of a file without storing it.
      tags:
      - Reports
  /api/v1/api-keys:
    get:
      description: "List keys. An admin sees those of their tenant, the operator those\
        \ of all. Needs the role ADMIN."
      operationId: listApiKeys
      parameters:
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many items at most, up to 1000. Default 100."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApiKeyPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: List keys.
      tags:
      - API keys
    post:
      description: Make a key. The secret is in this response only. Needs the role
        ADMIN.
      operationId: createApiKey
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ApiKeyRequest"
        required: true
      responses:
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ApiKey"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Make a key.
      tags:
      - API keys
  /api/v1/api-keys/{keyId}:
    delete:
      description: "Revoke a key. It stops working at once, on every replica. Needs\
        \ the role ADMIN."
      operationId: revokeApiKey
      parameters:
      - description: The id of the key.
        in: path
        name: keyId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Revoke a key.
      tags:
      - API keys
  /api/v1/audit-events:
    get:
      description: "List the tenant's audit events, newest first. Needs the role ADMIN."
      operationId: listAuditEvents
      parameters:
      - description: Only those about this subject id.
        in: query
        name: subject
        required: false
        schema:
          type: string
          nullable: true
      - description: Only those of this actor.
        in: query
        name: actor
        required: false
        schema:
          type: string
          nullable: true
      - description: Only those of this kind.
        in: query
        name: action
        required: false
        schema:
          type: string
          enum:
          - READ
          - CHANGE
          - ERASE
      - description: Only those from this time on.
        in: query
        name: from
        required: false
        schema:
          type: string
          format: date-time
          nullable: true
      - description: Only those before this time.
        in: query
        name: to
        required: false
        schema:
          type: string
          format: date-time
          nullable: true
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many items at most, up to 1000. Default 100."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AuditEventPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "List the tenant's audit events, newest first."
      tags:
      - Audit
  /api/v1/backup:
    get:
      description: Download a backup of every tenant. Only the operator's key may.
        Needs the role ADMIN.
      operationId: downloadBackup
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Download a backup of every tenant.
      tags:
      - Export and backup
  /api/v1/baseline-studies/{studyId}:
    get:
      description: "Get a baseline study. Its subjects are one row a meal, which is\
        \ also the CSV. Needs the role READER."
      operationId: getBaselineStudy
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BaselineAgreementStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a baseline study.
      tags:
      - Meal responses
  /api/v1/baseline-studies/{studyId}/charts/agreement:
    get:
      description: Draw the correlation and the Bland-Altman plot of the two baselines.
        Needs the role READER.
      operationId: drawAgreement
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      - description: What to compare. Default BASELINE.
        in: query
        name: measure
        required: false
        schema:
          type: string
          default: BASELINE
          enum:
          - BASELINE
          - IAUC
          - ICMAX
      - description: Only the meals of this group.
        in: query
        name: group
        required: false
        schema:
          type: string
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the correlation and the Bland-Altman plot of the two baselines.
      tags:
      - Meal responses
  /api/v1/ccr-models/{modelId}:
    get:
      description: "Get a ratio model with its configuration. As CSV, the out-of-fold\
        \ predictions with their folds. Needs the role READER."
      operationId: getCcrModel
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CcrModel"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a ratio model with its configuration.
      tags:
      - Carbohydrate ratio
  /api/v1/ccr-models/{modelId}/charts/predictions:
    get:
      description: Draw the held-out predictions against the true ratios. Needs the
        role READER.
      operationId: drawPredictions
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the held-out predictions against the true ratios.
      tags:
      - Carbohydrate ratio
  /api/v1/ccr-models/{modelId}/charts/reliability:
    get:
      description: Draw the reliability of the held-out predictions. Needs the role
        READER.
      operationId: drawReliability
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the reliability of the held-out predictions.
      tags:
      - Carbohydrate ratio
  /api/v1/ccr-models/{modelId}/charts/strata:
    get:
      description: Draw the held-out predictions in each band of HbA1c. Needs the
        role READER.
      operationId: drawStrata
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the held-out predictions in each band of HbA1c.
      tags:
      - Carbohydrate ratio
  /api/v1/ccr-models/{modelId}/predictions:
    post:
      description: Predict the ratios of a stored subject's meals. Needs the role
        READER.
      operationId: predictRatios
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MealQuestion"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MealPredictions"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Predict the ratios of a stored subject's meals.
      tags:
      - Carbohydrate ratio
  /api/v1/clusterings/{studyId}:
    get:
      description: Get a clustering. Needs the role READER.
      operationId: getClustering
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ClusteringStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a clustering.
      tags:
      - Wasserstein tools
  /api/v1/clusterings/{studyId}/assignments:
    post:
      description: Assign a stored subject to a cluster. Needs the role READER.
      operationId: assignToCluster
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SubjectQuestion"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Assignment"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Assign a stored subject to a cluster.
      tags:
      - Wasserstein tools
  /api/v1/cohorts:
    get:
      description: List cohorts by id. Needs the role READER.
      operationId: listCohorts
      parameters:
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many items at most, up to 1000. Default 100."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CohortViewPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: List cohorts by id.
      tags:
      - Cohorts
  /api/v1/cohorts/{cohortId}:
    delete:
      description: Delete a cohort. Its subjects and its studies stay. Needs the role
        WRITER.
      operationId: deleteCohort
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Delete a cohort.
      tags:
      - Cohorts
    get:
      description: Get a cohort with its members. Needs the role READER.
      operationId: getCohort
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CohortView"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a cohort with its members.
      tags:
      - Cohorts
    put:
      description: Create or change a cohort. Needs the role WRITER.
      operationId: putCohort
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CohortRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CohortView"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Create or change a cohort.
      tags:
      - Cohorts
  /api/v1/cohorts/{cohortId}/baseline-studies:
    post:
      description: "Compare the 24 h baseline with the value at the meal, calibrate\
        \ it, and size a trial. Needs the role WRITER."
      operationId: startBaselineStudy
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/BaselineStudyRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Compare the 24 h baseline with the value at the meal, calibrate it,\
        \ and size a trial."
      tags:
      - Meal responses
  /api/v1/cohorts/{cohortId}/ccr-models:
    post:
      description: "Train a ratio model on a cohort's labelled meals, and evaluate\
        \ it on held-out subjects. Needs the role WRITER."
      operationId: trainCcrModel
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CcrModelRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Train a ratio model on a cohort's labelled meals, and evaluate it\
        \ on held-out subjects."
      tags:
      - Carbohydrate ratio
  /api/v1/cohorts/{cohortId}/characteristics:
    get:
      description: "Describe the members' variables, overall and by group. Needs the\
        \ role READER."
      operationId: getCharacteristics
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: The variable that forms the groups.
        in: query
        name: groupBy
        required: false
        schema:
          type: string
          nullable: true
      - description: "Up to 50. Default: all but microbes."
        in: query
        name: variables
        required: false
        schema:
          type: array
          items:
            type: string
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Characteristics"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Describe the members' variables, overall and by group."
      tags:
      - Cohorts
  /api/v1/cohorts/{cohortId}/clusterings:
    post:
      description: Cluster a cohort by its distributions. Needs the role WRITER.
      operationId: startClustering
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ClusteringRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Cluster a cohort by its distributions.
      tags:
      - Wasserstein tools
  /api/v1/cohorts/{cohortId}/distances:
    get:
      description: "Get the distances between a cohort's members, for up to 2000 of\
        \ them. Needs the role READER."
      operationId: getDistances
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: "The signal. Default: glucose."
        in: query
        name: signal
        required: false
        schema:
          type: string
          enum:
          - glucose
          - speed
          - acceleration
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The bandwidth h of the smoothing spline, from 1 to 120. Default\
          \ 10; one value for everyone keeps subjects comparable."
        in: query
        name: bandwidthMinutes
        required: false
        schema:
          type: number
          format: double
          maximum: 120
          minimum: 1
          nullable: true
      - description: Whether to choose the bandwidth for each trace by generalised
          cross-validation instead.
        in: query
        name: gcv
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Segments shorter than this are left out. Default 120.
        in: query
        name: shortestSegmentMinutes
        required: false
        schema:
          type: integer
          format: int32
          default: 120
          maximum: 1440
          minimum: 20
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Distances"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get the distances between a cohort's members, for up to 2000 of them."
      tags:
      - Wasserstein tools
  /api/v1/cohorts/{cohortId}/distribution-models:
    post:
      description: Regress a distribution on covariates. Needs the role WRITER.
      operationId: fitDistributionModel
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DistributionModelRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Regress a distribution on covariates.
      tags:
      - Wasserstein tools
  /api/v1/cohorts/{cohortId}/export:
    get:
      description: Download everything held on a cohort and its members. A cohort's
        import takes the zip as it is. Needs the role READER.
      operationId: exportCohort
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Download everything held on a cohort and its members.
      tags:
      - Export and backup
  /api/v1/cohorts/{cohortId}/glucodensity:
    get:
      description: "Get a cohort's mean quantile functions, their Wasserstein variance,\
        \ and the band that its members span. Needs the role READER."
      operationId: getCohortGlucodensity
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The bandwidth h of the smoothing spline, from 1 to 120. Default\
          \ 10; one value for everyone keeps subjects comparable."
        in: query
        name: bandwidthMinutes
        required: false
        schema:
          type: number
          format: double
          maximum: 120
          minimum: 1
          nullable: true
      - description: Whether to choose the bandwidth for each trace by generalised
          cross-validation instead.
        in: query
        name: gcv
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Segments shorter than this are left out. Default 120.
        in: query
        name: shortestSegmentMinutes
        required: false
        schema:
          type: integer
          format: int32
          default: 120
          maximum: 1440
          minimum: 20
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CohortProfile"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get a cohort's mean quantile functions, their Wasserstein variance,\
        \ and the band that its members span."
      tags:
      - Glucodensity
  /api/v1/cohorts/{cohortId}/group-tests:
    post:
      description: Test whether two groups differ in their distributions. Needs the
        role WRITER.
      operationId: startGroupTest
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/GroupTestRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Test whether two groups differ in their distributions.
      tags:
      - Wasserstein tools
  /api/v1/cohorts/{cohortId}/homeostasis-studies:
    post:
      description: "Fit the model to every member, and describe its parameters across\
        \ the cohort. Needs the role WRITER."
      operationId: startHomeostasisStudy
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/HomeostasisStudyRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Fit the model to every member, and describe its parameters across\
        \ the cohort."
      tags:
      - Homeostasis
  /api/v1/cohorts/{cohortId}/import-plans:
    post:
      description: "Get the plan of an import: its files, subjects and columns. It\
        \ takes the same files and options, reads them in full, and stores nothing.\
        \ Needs the role WRITER."
      operationId: planImport
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Goes before each subject id in the files.
        in: query
        name: idPrefix
        required: false
        schema:
          type: string
          nullable: true
      - description: As for the import.
        in: query
        name: merge
        required: false
        schema:
          type: boolean
          default: false
      - description: "The zone of its clock times, such as Europe/Madrid. Default:\
          \ the subject's, or else UTC with a warning."
        in: query
        name: timeZone
        required: false
        schema:
          type: string
          nullable: true
      - description: "DMY, MDY or YMD, for dates such as 03-04-2021 that the file\
          \ does not settle."
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          nullable: true
      - description: "The unit of its glucose, if it states none or a wrong one."
        in: query
        name: sourceUnit
        required: false
        schema:
          type: string
          enum:
          - mg/dL
          - mmol/L
      - description: "A name for its sensor, in place of the one taken from the file."
        in: query
        name: sensorName
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table that is not recognised, the column of times: its\
          \ name, or its number from 1."
        in: query
        name: timeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of dates or day numbers, if timeColumn holds only\
          \ the time of day."
        in: query
        name: dateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of sensor glucose. Naming it turns the detection of
          vendors off.
        in: query
        name: glucoseColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of subject ids.
        in: query
        name: subjectColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of each row's unit.
        in: query
        name: unitColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the sensors' names or serial numbers.
        in: query
        name: sensorColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of the kinds of row, such as sensor and meter."
        in: query
        name: kindColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of carbohydrate in grams.
        in: query
        name: carbsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of protein in grams.
        in: query
        name: proteinColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fat in grams.
        in: query
        name: fatColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fibre in grams.
        in: query
        name: fibreColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' types.
        in: query
        name: mealTypeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of what was eaten, in words. Each entry is a meal."
        in: query
        name: foodColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of notes on meals.
        in: query
        name: noteColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' treatments in a trial.
        in: query
        name: treatmentColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the names or times of photos.
        in: query
        name: photoColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of steps.
        in: query
        name: stepsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of heart rates.
        in: query
        name: heartRateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of METs.
        in: query
        name: metsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the intensity of activity.
        in: query
        name: intensityColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: What the column of kinds says in the sensor's rows. All other
          rows stay out of the trace.
        in: query
        name: sensorKind
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table with clock times and no dates, its first day; for\
          \ one with day numbers, day 0. As in 2025-03-03."
        in: query
        name: startDate
        required: false
        schema:
          type: string
          format: date
          nullable: true
      - description: "Whether each column of numbers is one subject's glucose, under\
          \ their id. Default: if the names look like ids."
        in: query
        name: subjectsInHeader
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Takes readings for a sensor's even if they are mostly more than
          an hour apart.
        in: query
        name: allowSparse
        required: false
        schema:
          type: boolean
          nullable: true
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
        description: "As the multipart part `file`, or as the raw body under any other\
          \ content type."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ImportPreview"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get the plan of an import: its files, subjects and columns."
      tags:
      - Cohorts
  /api/v1/cohorts/{cohortId}/imports:
    post:
      description: "Import files into a cohort, which is created if need be. Send\
        \ several parts or a zip: long tables of readings or meals, tables of variables\
        \ by subject id, vendor exports named after their subjects or in a folder\
        \ for each, or CGMacros as published. They are told apart by content. The\
        \ import is taken whole or not at all. Needs the role WRITER."
      operationId: importFiles
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Goes before each subject id in the files.
        in: query
        name: idPrefix
        required: false
        schema:
          type: string
          nullable: true
      - description: "Whether an id that exists outside the cohort, or that two files\
          \ are named after, is one person. Without it such an id fails the import."
        in: query
        name: merge
        required: false
        schema:
          type: boolean
          default: false
      - description: "The zone of its clock times, such as Europe/Madrid. Default:\
          \ the subject's, or else UTC with a warning."
        in: query
        name: timeZone
        required: false
        schema:
          type: string
          nullable: true
      - description: "DMY, MDY or YMD, for dates such as 03-04-2021 that the file\
          \ does not settle."
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          nullable: true
      - description: "The unit of its glucose, if it states none or a wrong one."
        in: query
        name: sourceUnit
        required: false
        schema:
          type: string
          enum:
          - mg/dL
          - mmol/L
      - description: "A name for its sensor, in place of the one taken from the file."
        in: query
        name: sensorName
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table that is not recognised, the column of times: its\
          \ name, or its number from 1."
        in: query
        name: timeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of dates or day numbers, if timeColumn holds only\
          \ the time of day."
        in: query
        name: dateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of sensor glucose. Naming it turns the detection of
          vendors off.
        in: query
        name: glucoseColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of subject ids.
        in: query
        name: subjectColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of each row's unit.
        in: query
        name: unitColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the sensors' names or serial numbers.
        in: query
        name: sensorColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of the kinds of row, such as sensor and meter."
        in: query
        name: kindColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of carbohydrate in grams.
        in: query
        name: carbsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of protein in grams.
        in: query
        name: proteinColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fat in grams.
        in: query
        name: fatColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fibre in grams.
        in: query
        name: fibreColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' types.
        in: query
        name: mealTypeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of what was eaten, in words. Each entry is a meal."
        in: query
        name: foodColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of notes on meals.
        in: query
        name: noteColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' treatments in a trial.
        in: query
        name: treatmentColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the names or times of photos.
        in: query
        name: photoColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of steps.
        in: query
        name: stepsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of heart rates.
        in: query
        name: heartRateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of METs.
        in: query
        name: metsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the intensity of activity.
        in: query
        name: intensityColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: What the column of kinds says in the sensor's rows. All other
          rows stay out of the trace.
        in: query
        name: sensorKind
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table with clock times and no dates, its first day; for\
          \ one with day numbers, day 0. As in 2025-03-03."
        in: query
        name: startDate
        required: false
        schema:
          type: string
          format: date
          nullable: true
      - description: "Whether each column of numbers is one subject's glucose, under\
          \ their id. Default: if the names look like ids."
        in: query
        name: subjectsInHeader
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Takes readings for a sensor's even if they are mostly more than
          an hour apart.
        in: query
        name: allowSparse
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: array
                  items:
                    type: string
                    format: binary
              required:
              - file
        description: "As the multipart part `file`, or as the raw body under any other\
          \ content type."
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Import files into a cohort, which is created if need be."
      tags:
      - Cohorts
  /api/v1/cohorts/{cohortId}/kernel-models:
    post:
      description: Regress an outcome on a distribution through a kernel. Needs the
        role WRITER.
      operationId: trainKernelModel
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/KernelModelRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Regress an outcome on a distribution through a kernel.
      tags:
      - Wasserstein tools
  /api/v1/cohorts/{cohortId}/ladders:
    post:
      description: "Fit the paper's five models, and test on held-out subjects whether\
        \ each adds anything. Needs the role WRITER."
      operationId: fitLadder
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/LadderRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Fit the paper's five models, and test on held-out subjects whether\
        \ each adds anything."
      tags:
      - Outcome models
  /api/v1/cohorts/{cohortId}/metrics:
    get:
      description: "Get a cohort's metrics, one row a subject. The first sorting of\
        \ a period computes every member, and later ones only those who have changed.\
        \ Needs the role READER."
      operationId: getCohortMetrics
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "READINGS (default), or GRID as in iglu."
        in: query
        name: episodeBasis
        required: false
        schema:
          type: string
          enum:
          - READINGS
          - GRID
      - description: "A number by its path, as in ranges.below70, or subject, or attention.\
          \ A minus sign before it puts the highest first, and members who lack it\
          \ come last. Default: subject."
        in: query
        name: sort
        required: false
        schema:
          type: string
          nullable: true
      - description: Only members with any of these reasons for attention.
        in: query
        name: attention
        required: false
        schema:
          type: array
          items:
            type: string
            enum:
            - LOWS
            - FALLING
            - LITTLE_WEAR
            - DOUBTFUL_DATA
          nullable: true
      - description: "Only members whose id holds this text, in any letter case."
        in: query
        name: search
        required: false
        schema:
          type: string
          nullable: true
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many subjects at most, up to 1000. Default: all of them."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CohortMetrics"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get a cohort's metrics, one row a subject."
      tags:
      - Metrics
  /api/v1/cohorts/{cohortId}/outcome-models:
    post:
      description: "Train an outcome model. It uses the members with complete data,\
        \ and lists the others. Needs the role WRITER."
      operationId: trainOutcomeModel
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OutcomeModelRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Train an outcome model.
      tags:
      - Outcome models
  /api/v1/cohorts/{cohortId}/rereadings:
    get:
      description: "List what reading their files again has changed, by member. Needs\
        \ the role READER."
      operationId: listRereadings
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many items at most, up to 1000. Default 100."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MemberRereadingsPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "List what reading their files again has changed, by member."
      tags:
      - Cohorts
    post:
      description: "Read all the members' files again, with today's readers. Options\
        \ that are not given stay as they were. All change, or none does. Needs the\
        \ role WRITER."
      operationId: rereadCohort
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: "The zone of its clock times, such as Europe/Madrid. Default:\
          \ the subject's, or else UTC with a warning."
        in: query
        name: timeZone
        required: false
        schema:
          type: string
          nullable: true
      - description: "DMY, MDY or YMD, for dates such as 03-04-2021 that the file\
          \ does not settle."
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          nullable: true
      - description: "The unit of its glucose, if it states none or a wrong one."
        in: query
        name: sourceUnit
        required: false
        schema:
          type: string
          enum:
          - mg/dL
          - mmol/L
      - description: "A name for its sensor, in place of the one taken from the file."
        in: query
        name: sensorName
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table that is not recognised, the column of times: its\
          \ name, or its number from 1."
        in: query
        name: timeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of dates or day numbers, if timeColumn holds only\
          \ the time of day."
        in: query
        name: dateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of sensor glucose. Naming it turns the detection of
          vendors off.
        in: query
        name: glucoseColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of subject ids.
        in: query
        name: subjectColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of each row's unit.
        in: query
        name: unitColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the sensors' names or serial numbers.
        in: query
        name: sensorColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of the kinds of row, such as sensor and meter."
        in: query
        name: kindColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of carbohydrate in grams.
        in: query
        name: carbsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of protein in grams.
        in: query
        name: proteinColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fat in grams.
        in: query
        name: fatColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fibre in grams.
        in: query
        name: fibreColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' types.
        in: query
        name: mealTypeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of what was eaten, in words. Each entry is a meal."
        in: query
        name: foodColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of notes on meals.
        in: query
        name: noteColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' treatments in a trial.
        in: query
        name: treatmentColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the names or times of photos.
        in: query
        name: photoColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of steps.
        in: query
        name: stepsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of heart rates.
        in: query
        name: heartRateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of METs.
        in: query
        name: metsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the intensity of activity.
        in: query
        name: intensityColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: What the column of kinds says in the sensor's rows. All other
          rows stay out of the trace.
        in: query
        name: sensorKind
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table with clock times and no dates, its first day; for\
          \ one with day numbers, day 0. As in 2025-03-03."
        in: query
        name: startDate
        required: false
        schema:
          type: string
          format: date
          nullable: true
      - description: "Whether each column of numbers is one subject's glucose, under\
          \ their id. Default: if the names look like ids."
        in: query
        name: subjectsInHeader
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Takes readings for a sensor's even if they are mostly more than
          an hour apart.
        in: query
        name: allowSparse
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Read all the members' files again, with today's readers."
      tags:
      - Cohorts
  /api/v1/cohorts/{cohortId}/response-models:
    post:
      description: "Train a response model on a cohort's meals, and score it on held-out\
        \ people beside simple rivals. Needs the role WRITER."
      operationId: trainResponseModel
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ResponseModelRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Train a response model on a cohort's meals, and score it on held-out\
        \ people beside simple rivals."
      tags:
      - Response models
  /api/v1/cohorts/{cohortId}/standings/{subjectId}:
    get:
      description: "Get a subject's percentiles in a cohort, of which they need not\
        \ be a member. The period is the subject's; the members' readings count whole.\
        \ Needs the role READER."
      operationId: getStanding
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Standing"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get a subject's percentiles in a cohort, of which they need not be\
        \ a member."
      tags:
      - Metrics
  /api/v1/cohorts/{cohortId}/treatments:
    get:
      description: "List the treatments and repeated dishes of a cohort's meals. They\
        \ come as one page, with at most 100 of each. Needs the role READER."
      operationId: listTreatments
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TreatmentChoicePage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: List the treatments and repeated dishes of a cohort's meals.
      tags:
      - Trials
  /api/v1/cohorts/{cohortId}/trials:
    post:
      description: "Compare the treatments of a cohort's meals with a control, by\
        \ a mixed model. Needs the role WRITER."
      operationId: analyseTrial
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      - description: Any text. A retry with the same key and request gives the same
          job.
        in: header
        name: Idempotency-Key
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/TrialRequest"
        required: true
      responses:
        "202":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: Accepted
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Compare the treatments of a cohort's meals with a control, by a mixed\
        \ model."
      tags:
      - Trials
  /api/v1/cohorts/{cohortId}/variables:
    get:
      description: "List the members' variables, by name. They come as one page. Needs\
        \ the role READER."
      operationId: listVariables
      parameters:
      - description: The id of the cohort.
        example: demo
        in: path
        name: cohortId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/VariableSummaryPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "List the members' variables, by name."
      tags:
      - Cohorts
  /api/v1/distribution-models/{modelId}:
    get:
      description: Get a distribution model. Needs the role READER.
      operationId: getDistributionModel
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DistributionModelStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a distribution model.
      tags:
      - Wasserstein tools
  /api/v1/distribution-models/{modelId}/predictions:
    post:
      description: Predict the distribution at given covariates. Needs the role READER.
      operationId: predictDistribution
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/CovariateQuestion"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DistributionPrediction"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Predict the distribution at given covariates.
      tags:
      - Wasserstein tools
  /api/v1/group-tests/{studyId}:
    get:
      description: Get a two-group test. Needs the role READER.
      operationId: getGroupTest
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GroupTestStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a two-group test.
      tags:
      - Wasserstein tools
  /api/v1/homeostasis-studies/{studyId}:
    get:
      description: "Get a homeostasis study. As CSV, one row a subject. Needs the\
        \ role READER."
      operationId: getHomeostasisStudy
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/CohortHomeostasisStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a homeostasis study.
      tags:
      - Homeostasis
  /api/v1/homeostasis-studies/{studyId}/charts/distribution:
    get:
      description: Draw the histogram and the Q-Q plot of a parameter. Needs the role
        READER.
      operationId: drawDistribution
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      - description: Of the peaks (default) or of the troughs.
        in: query
        name: kind
        required: false
        schema:
          type: string
          default: PEAK
          enum:
          - PEAK
          - TROUGH
      - description: As the study's distributions name it. Default gain.
        in: query
        name: parameter
        required: false
        schema:
          type: string
          default: gain
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the histogram and the Q-Q plot of a parameter.
      tags:
      - Homeostasis
  /api/v1/homeostasis-studies/{studyId}/charts/gains:
    get:
      description: "Draw each subject's A1 against A2, with the paper's healthy range.\
        \ Needs the role READER."
      operationId: drawCohortGains
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Draw each subject's A1 against A2, with the paper's healthy range."
      tags:
      - Homeostasis
  /api/v1/homeostasis-studies/{studyId}/episodes:
    get:
      description: "Get every episode of a homeostasis study, as CSV. Needs the role\
        \ READER."
      operationId: getStudyEpisodes
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get every episode of a homeostasis study, as CSV."
      tags:
      - Homeostasis
  /api/v1/homeostasis/dynamics:
    post:
      description: "Get the equilibrium, eigenvalues and trapping region of given\
        \ parameters. Needs the role READER."
      operationId: computeDynamics
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/DynamicsRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DynamicsResult"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get the equilibrium, eigenvalues and trapping region of given parameters."
      tags:
      - Homeostasis
  /api/v1/homeostasis/simulations:
    post:
      description: Simulate the response to an input. Needs the role READER.
      operationId: simulate
      parameters:
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SimulationRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Simulation"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Simulate the response to an input.
      tags:
      - Homeostasis
  /api/v1/jobs:
    get:
      description: "List jobs, newest first. Needs the role READER."
      operationId: listJobs
      parameters:
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many items at most, up to 1000. Default 100."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/JobPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "List jobs, newest first."
      tags:
      - Jobs
  /api/v1/jobs/{jobId}:
    delete:
      description: Cancel a job. It stores nothing. A job that has already succeeded
        or failed gives 409. Needs the role WRITER.
      operationId: cancelJob
      parameters:
      - description: The id of the job.
        in: path
        name: jobId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Cancel a job.
      tags:
      - Jobs
    get:
      description: Poll a job. Needs the role READER.
      operationId: getJob
      parameters:
      - description: The id of the job.
        in: path
        name: jobId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Job"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Poll a job.
      tags:
      - Jobs
  /api/v1/kernel-models/{modelId}:
    get:
      description: Get a kernel model. Needs the role READER.
      operationId: getKernelModel
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KernelModelStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a kernel model.
      tags:
      - Wasserstein tools
  /api/v1/kernel-models/{modelId}/predictions:
    post:
      description: Predict a stored subject's outcome from a kernel model. Needs the
        role READER.
      operationId: predictByKernel
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SubjectQuestion"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/KernelPrediction"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Predict a stored subject's outcome from a kernel model.
      tags:
      - Wasserstein tools
  /api/v1/ladders/{studyId}:
    get:
      description: "Get a ladder. As CSV, one row for each outcome and rung. Needs\
        \ the role READER."
      operationId: getLadder
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/LadderStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a ladder.
      tags:
      - Outcome models
  /api/v1/ladders/{studyId}/charts/ladder:
    get:
      description: Draw a ladder's adjusted and cross-validated R². Needs the role
        READER.
      operationId: drawLadder
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw a ladder's adjusted and cross-validated R².
      tags:
      - Outcome models
  /api/v1/outcome-models/{modelId}:
    get:
      description: "Get an outcome model. As CSV, its subjects with their fitted and\
        \ held-out values. Needs the role READER."
      operationId: getOutcomeModel
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many members at most, in subjects and leftOut together.\
          \ Default: all of them."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          maximum: 1000
          minimum: 1
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OutcomeModelStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get an outcome model.
      tags:
      - Outcome models
  /api/v1/outcome-models/{modelId}/charts/surfaces:
    get:
      description: "Draw a model's surfaces as heat maps, faded where no subject has\
        \ data. Needs the role READER."
      operationId: drawSurfaces
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      - description: The unit of glucose. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Draw a model's surfaces as heat maps, faded where no subject has data."
      tags:
      - Outcome models
  /api/v1/outcome-models/{modelId}/predictions:
    post:
      description: Predict a stored subject's outcome. Needs the role READER.
      operationId: predictOutcome
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/OutcomeQuestion"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/OutcomePrediction"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Predict a stored subject's outcome.
      tags:
      - Outcome models
  /api/v1/outcome-models/{modelId}/surfaces:
    get:
      description: "Get a model's fitted surfaces F(u, p). Needs the role READER."
      operationId: getSurfaces
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      - description: The unit of glucose. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Surfaces"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get a model's fitted surfaces F(u, p)."
      tags:
      - Outcome models
  /api/v1/response-models/{modelId}:
    get:
      description: "Get a response model. Its subjects are one row a scored meal,\
        \ which is also the CSV. Needs the role READER."
      operationId: getResponseModel
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ResponseModelStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a response model.
      tags:
      - Response models
  /api/v1/response-models/{modelId}/charts/predictions:
    get:
      description: Draw the observed rises against their held-out predictions. Needs
        the role READER.
      operationId: drawRises
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the observed rises against their held-out predictions.
      tags:
      - Response models
  /api/v1/response-models/{modelId}/predictions:
    post:
      description: "Predict the rise after a subject's logged meals, or after a planned\
        \ one, from nothing later than the meal. Needs the role READER."
      operationId: predictRises
      parameters:
      - description: The id of the model.
        in: path
        name: modelId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/RiseQuestion"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/RisePredictions"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Predict the rise after a subject's logged meals, or after a planned\
        \ one, from nothing later than the meal."
      tags:
      - Response models
  /api/v1/samples/cohort:
    get:
      description: "Download 30 simulated people in a trial of four breakfasts, as\
        \ a zip to import. Every kind of study works on them. Needs the role READER."
      operationId: getSampleCohort
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Download 30 simulated people in a trial of four breakfasts, as a zip\
        \ to import."
      tags:
      - Analyses
  /api/v1/samples/person:
    get:
      description: "Download a simulated person's readings and meals, as a file to\
        \ analyse. Needs the role READER."
      operationId: getSamplePerson
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Download a simulated person's readings and meals, as a file to analyse."
      tags:
      - Analyses
  /api/v1/studies:
    get:
      description: "List studies, oldest first. Needs the role READER."
      operationId: listStudies
      parameters:
      - description: "Only those of this cohort. Once a deleted cohort's id is used\
          \ again, it means the new one."
        in: query
        name: cohort
        required: false
        schema:
          type: string
          nullable: true
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many items at most, up to 1000. Default 100."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StudyHeadPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "List studies, oldest first."
      tags:
      - Studies
  /api/v1/studies/{studyId}:
    delete:
      description: Delete a study. Needs the role WRITER.
      operationId: deleteStudy
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Delete a study.
      tags:
      - Studies
    get:
      description: Find a study of any kind. Its path gives the results. Needs the
        role READER.
      operationId: getStudy
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/StudyHead"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Find a study of any kind.
      tags:
      - Studies
  /api/v1/studies/{studyId}/report:
    get:
      description: "Get a study's report, as self-contained HTML or as PDF. It has\
        \ the question, the finding, tables and charts, who was included, and a methods\
        \ paragraph. Needs the role READER."
      operationId: getStudyReport
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      - description: Default html.
        in: query
        name: format
        required: false
        schema:
          type: string
          default: html
          enum:
          - html
          - pdf
      responses:
        "200":
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            text/html:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get a study's report, as self-contained HTML or as PDF."
      tags:
      - Studies
  /api/v1/subjects:
    get:
      description: List subjects by id. A key for one subject lists that one. Needs
        the role READER.
      operationId: listSubjects
      parameters:
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many items at most, up to 1000. Default 100."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubjectViewPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: List subjects by id.
      tags:
      - Subjects
  /api/v1/subjects/{subjectId}:
    delete:
      description: "Erase a subject. Their files, readings, meals, results and rows\
        \ in studies go too, and the studies that used them are marked. Needs the\
        \ role WRITER."
      operationId: eraseSubject
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Erase a subject.
      tags:
      - Subjects
    get:
      description: Get a subject. Needs the role READER.
      operationId: getSubject
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubjectView"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a subject.
      tags:
      - Subjects
    put:
      description: Create or change a subject. A new one answers 201. Needs the role
        WRITER.
      operationId: putSubject
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/SubjectRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubjectView"
          description: OK
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/SubjectView"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Create or change a subject.
      tags:
      - Subjects
  /api/v1/subjects/{subjectId}/activity:
    post:
      description: "Add steps, heart rate or exertion. The batch is removed by deleting\
        \ the upload with its id. Needs the role WRITER."
      operationId: addActivity
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ActivityBatch"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: OK
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Add steps, heart rate or exertion."
      tags:
      - Readings and meals
  /api/v1/subjects/{subjectId}/agp:
    get:
      description: "Get the ambulatory glucose profile: five percentiles by time of\
        \ day. Needs the role READER."
      operationId: getAgp
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/AgpResult"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get the ambulatory glucose profile: five percentiles by time of day."
      tags:
      - Metrics
  /api/v1/subjects/{subjectId}/baseline:
    get:
      description: Get the rolling baseline. Needs the role READER.
      operationId: getBaseline
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The percentile of the window's readings. Default 40.
        in: query
        name: percentile
        required: false
        schema:
          type: number
          format: double
          default: 40
          maximum: 100
          minimum: 0
          nullable: true
      - description: "The length of the window, from 1 to 24. Default 24."
        in: query
        name: windowHours
        required: false
        schema:
          type: number
          format: double
          default: 24
          maximum: 24
          minimum: 1
          nullable: true
      - description: "The baseline is absent when this share of the window, or more,\
          \ has no readings. Default one sixth."
        in: query
        name: missingShare
        required: false
        schema:
          type: number
          format: double
          maximum: 0.9
          minimum: 0.01
          nullable: true
      - description: "Up to 1000 times at which to give it, in place of the times\
          \ of the readings."
        in: query
        name: at
        required: false
        schema:
          type: array
          items:
            type: string
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/BaselineResult"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get the rolling baseline.
      tags:
      - Baseline
  /api/v1/subjects/{subjectId}/charts/agp:
    get:
      description: Draw the ambulatory glucose profile. Needs the role READER.
      operationId: drawAgp
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY,\
          \ or OLDER_OR_HIGH_RISK."
        in: query
        name: targets
        required: false
        schema:
          type: string
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
      - description: "Your own cut for very low glucose, in the unit of the response."
        in: query
        name: veryLow
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own lower end of the target range.
        in: query
        name: low
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own upper end.
        in: query
        name: high
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own cut for very high glucose.
        in: query
        name: veryHigh
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the ambulatory glucose profile.
      tags:
      - Metrics
  /api/v1/subjects/{subjectId}/charts/baseline:
    get:
      description: "Draw the trace with its baseline, and the value at each breakfast.\
        \ Needs the role READER."
      operationId: drawBaseline
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The percentile of the window's readings. Default 40.
        in: query
        name: percentile
        required: false
        schema:
          type: number
          format: double
          default: 40
          maximum: 100
          minimum: 0
          nullable: true
      - description: "The length of the window, from 1 to 24. Default 24."
        in: query
        name: windowHours
        required: false
        schema:
          type: number
          format: double
          default: 24
          maximum: 24
          minimum: 1
          nullable: true
      - description: "The baseline is absent when this share of the window, or more,\
          \ has no readings. Default one sixth."
        in: query
        name: missingShare
        required: false
        schema:
          type: number
          format: double
          maximum: 0.9
          minimum: 0.01
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Draw the trace with its baseline, and the value at each breakfast."
      tags:
      - Baseline
  /api/v1/subjects/{subjectId}/charts/comparators:
    get:
      description: Draw the model and its three comparators on one peak. Needs the
        role READER.
      operationId: drawComparators
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The SD of the Gaussian that smooths the trace before episodes
          are looked for. Default 15.
        in: query
        name: smoothingMinutes
        required: false
        schema:
          type: number
          format: double
          default: 15
          maximum: 60
          minimum: 5
          nullable: true
      - description: How far a peak's top must stand above both its ends. Default
          1.0.
        in: query
        name: peakMmolL
        required: false
        schema:
          type: number
          format: double
          default: 1.0
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: How far a trough's bottom must lie below both. Default 0.5.
        in: query
        name: troughMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: The fewest readings in an episode. Default 6.
        in: query
        name: fewestReadings
        required: false
        schema:
          type: integer
          format: int32
          default: 6
          maximum: 100
          minimum: 5
          nullable: true
      - description: "Whether episodes end at the neighbouring extrema (default) or\
          \ at the inflection points, as the paper words it."
        in: query
        name: ends
        required: false
        schema:
          type: string
          enum:
          - EXTREMA
          - INFLECTIONS
      - description: "The SD, in logarithms, of the prior on a single episode's A1,\
          \ A2 and lambda. Default 0.5."
        in: query
        name: priorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: The sensor's noise at 15-minute readings. Default 0.2.
        in: query
        name: noiseMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.2
          maximum: 2
          minimum: 0.02
          nullable: true
      - description: "The SD, in logarithms, of the prior on the subject-level A1,\
          \ A2 and lambda. Default 1.2."
        in: query
        name: jointPriorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 1.2
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: "How much the typical meal is taken to vary between subjects,\
          \ in logarithms. Default 0.5. A small value, as for a study with set meals,\
          \ makes the gains repeat better, and makes them depend on the size that\
          \ is assumed."
        in: query
        name: typicalInputLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.01
          nullable: true
      - description: "With fewer peaks, or troughs, there is no subject-level estimate.\
          \ Default 5."
        in: query
        name: fewestEpisodes
        required: false
        schema:
          type: integer
          format: int32
          default: 5
          maximum: 1000
          minimum: 3
          nullable: true
      - description: "The number of bootstrap samples, up to 10,000. Default 1000."
        in: query
        name: resamples
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
          maximum: 10000
          minimum: 100
          nullable: true
      - description: Fixes them. Default 1.
        in: query
        name: seed
        required: false
        schema:
          type: integer
          format: int64
          default: 1
          nullable: true
      - description: "Its place among the period's peaks, from 0. Default 0."
        in: query
        name: peak
        required: false
        schema:
          type: integer
          format: int32
          default: 0
          minimum: 0
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the model and its three comparators on one peak.
      tags:
      - Homeostasis
  /api/v1/subjects/{subjectId}/charts/daily:
    get:
      description: Draw each of the period's last 14 days. Needs the role READER.
      operationId: drawDailyProfiles
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY,\
          \ or OLDER_OR_HIGH_RISK."
        in: query
        name: targets
        required: false
        schema:
          type: string
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
      - description: "Your own cut for very low glucose, in the unit of the response."
        in: query
        name: veryLow
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own lower end of the target range.
        in: query
        name: low
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own upper end.
        in: query
        name: high
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own cut for very high glucose.
        in: query
        name: veryHigh
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw each of the period's last 14 days.
      tags:
      - Metrics
  /api/v1/subjects/{subjectId}/charts/density:
    get:
      description: Draw the joint density of glucose and its speed. Needs the role
        READER.
      operationId: drawDensity
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The bandwidth h of the smoothing spline, from 1 to 120. Default\
          \ 10; one value for everyone keeps subjects comparable."
        in: query
        name: bandwidthMinutes
        required: false
        schema:
          type: number
          format: double
          maximum: 120
          minimum: 1
          nullable: true
      - description: Whether to choose the bandwidth for each trace by generalised
          cross-validation instead.
        in: query
        name: gcv
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Segments shorter than this are left out. Default 120.
        in: query
        name: shortestSegmentMinutes
        required: false
        schema:
          type: integer
          format: int32
          default: 120
          maximum: 1440
          minimum: 20
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the joint density of glucose and its speed.
      tags:
      - Glucodensity
  /api/v1/subjects/{subjectId}/charts/episode:
    get:
      description: Draw an episode with its fit. Needs the role READER.
      operationId: drawEpisode
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The SD of the Gaussian that smooths the trace before episodes
          are looked for. Default 15.
        in: query
        name: smoothingMinutes
        required: false
        schema:
          type: number
          format: double
          default: 15
          maximum: 60
          minimum: 5
          nullable: true
      - description: How far a peak's top must stand above both its ends. Default
          1.0.
        in: query
        name: peakMmolL
        required: false
        schema:
          type: number
          format: double
          default: 1.0
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: How far a trough's bottom must lie below both. Default 0.5.
        in: query
        name: troughMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: The fewest readings in an episode. Default 6.
        in: query
        name: fewestReadings
        required: false
        schema:
          type: integer
          format: int32
          default: 6
          maximum: 100
          minimum: 5
          nullable: true
      - description: "Whether episodes end at the neighbouring extrema (default) or\
          \ at the inflection points, as the paper words it."
        in: query
        name: ends
        required: false
        schema:
          type: string
          enum:
          - EXTREMA
          - INFLECTIONS
      - description: "The SD, in logarithms, of the prior on a single episode's A1,\
          \ A2 and lambda. Default 0.5."
        in: query
        name: priorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: The sensor's noise at 15-minute readings. Default 0.2.
        in: query
        name: noiseMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.2
          maximum: 2
          minimum: 0.02
          nullable: true
      - description: "The SD, in logarithms, of the prior on the subject-level A1,\
          \ A2 and lambda. Default 1.2."
        in: query
        name: jointPriorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 1.2
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: "How much the typical meal is taken to vary between subjects,\
          \ in logarithms. Default 0.5. A small value, as for a study with set meals,\
          \ makes the gains repeat better, and makes them depend on the size that\
          \ is assumed."
        in: query
        name: typicalInputLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.01
          nullable: true
      - description: "With fewer peaks, or troughs, there is no subject-level estimate.\
          \ Default 5."
        in: query
        name: fewestEpisodes
        required: false
        schema:
          type: integer
          format: int32
          default: 5
          maximum: 1000
          minimum: 3
          nullable: true
      - description: "The number of bootstrap samples, up to 10,000. Default 1000."
        in: query
        name: resamples
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
          maximum: 10000
          minimum: 100
          nullable: true
      - description: Fixes them. Default 1.
        in: query
        name: seed
        required: false
        schema:
          type: integer
          format: int64
          default: 1
          nullable: true
      - description: "Its place in the list of episodes, from 0. Default: the peak\
          \ with the median error."
        in: query
        name: episode
        required: false
        schema:
          type: integer
          format: int32
          minimum: 0
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw an episode with its fit.
      tags:
      - Homeostasis
  /api/v1/subjects/{subjectId}/charts/fused-meal:
    get:
      description: "Draw one meal's response, aligned and fused as in the paper. Needs\
        \ the role READER."
      operationId: drawFusedMeal
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "Its place among the period's covered meals, from 0. Default\
          \ 0."
        in: query
        name: meal
        required: false
        schema:
          type: integer
          format: int32
          default: 0
          minimum: 0
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Draw one meal's response, aligned and fused as in the paper."
      tags:
      - Carbohydrate ratio
  /api/v1/subjects/{subjectId}/charts/gains:
    get:
      description: "Draw A1 against A2, with the paper's healthy range. Needs the\
        \ role READER."
      operationId: drawGains
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The SD of the Gaussian that smooths the trace before episodes
          are looked for. Default 15.
        in: query
        name: smoothingMinutes
        required: false
        schema:
          type: number
          format: double
          default: 15
          maximum: 60
          minimum: 5
          nullable: true
      - description: How far a peak's top must stand above both its ends. Default
          1.0.
        in: query
        name: peakMmolL
        required: false
        schema:
          type: number
          format: double
          default: 1.0
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: How far a trough's bottom must lie below both. Default 0.5.
        in: query
        name: troughMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: The fewest readings in an episode. Default 6.
        in: query
        name: fewestReadings
        required: false
        schema:
          type: integer
          format: int32
          default: 6
          maximum: 100
          minimum: 5
          nullable: true
      - description: "Whether episodes end at the neighbouring extrema (default) or\
          \ at the inflection points, as the paper words it."
        in: query
        name: ends
        required: false
        schema:
          type: string
          enum:
          - EXTREMA
          - INFLECTIONS
      - description: "The SD, in logarithms, of the prior on a single episode's A1,\
          \ A2 and lambda. Default 0.5."
        in: query
        name: priorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: The sensor's noise at 15-minute readings. Default 0.2.
        in: query
        name: noiseMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.2
          maximum: 2
          minimum: 0.02
          nullable: true
      - description: "The SD, in logarithms, of the prior on the subject-level A1,\
          \ A2 and lambda. Default 1.2."
        in: query
        name: jointPriorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 1.2
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: "How much the typical meal is taken to vary between subjects,\
          \ in logarithms. Default 0.5. A small value, as for a study with set meals,\
          \ makes the gains repeat better, and makes them depend on the size that\
          \ is assumed."
        in: query
        name: typicalInputLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.01
          nullable: true
      - description: "With fewer peaks, or troughs, there is no subject-level estimate.\
          \ Default 5."
        in: query
        name: fewestEpisodes
        required: false
        schema:
          type: integer
          format: int32
          default: 5
          maximum: 1000
          minimum: 3
          nullable: true
      - description: "The number of bootstrap samples, up to 10,000. Default 1000."
        in: query
        name: resamples
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
          maximum: 10000
          minimum: 100
          nullable: true
      - description: Fixes them. Default 1.
        in: query
        name: seed
        required: false
        schema:
          type: integer
          format: int64
          default: 1
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Draw A1 against A2, with the paper's healthy range."
      tags:
      - Homeostasis
  /api/v1/subjects/{subjectId}/charts/heatmap:
    get:
      description: "Draw hourly means by day, for the period's last 31 days. Needs\
        \ the role READER."
      operationId: drawHeatMap
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY,\
          \ or OLDER_OR_HIGH_RISK."
        in: query
        name: targets
        required: false
        schema:
          type: string
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
      - description: "Your own cut for very low glucose, in the unit of the response."
        in: query
        name: veryLow
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own lower end of the target range.
        in: query
        name: low
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own upper end.
        in: query
        name: high
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own cut for very high glucose.
        in: query
        name: veryHigh
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Draw hourly means by day, for the period's last 31 days."
      tags:
      - Metrics
  /api/v1/subjects/{subjectId}/charts/phase-plane:
    get:
      description: "Draw the phase plane of a typical peak, with the trapping region.\
        \ Needs the role READER."
      operationId: drawPhasePlane
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The SD of the Gaussian that smooths the trace before episodes
          are looked for. Default 15.
        in: query
        name: smoothingMinutes
        required: false
        schema:
          type: number
          format: double
          default: 15
          maximum: 60
          minimum: 5
          nullable: true
      - description: How far a peak's top must stand above both its ends. Default
          1.0.
        in: query
        name: peakMmolL
        required: false
        schema:
          type: number
          format: double
          default: 1.0
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: How far a trough's bottom must lie below both. Default 0.5.
        in: query
        name: troughMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: The fewest readings in an episode. Default 6.
        in: query
        name: fewestReadings
        required: false
        schema:
          type: integer
          format: int32
          default: 6
          maximum: 100
          minimum: 5
          nullable: true
      - description: "Whether episodes end at the neighbouring extrema (default) or\
          \ at the inflection points, as the paper words it."
        in: query
        name: ends
        required: false
        schema:
          type: string
          enum:
          - EXTREMA
          - INFLECTIONS
      - description: "The SD, in logarithms, of the prior on a single episode's A1,\
          \ A2 and lambda. Default 0.5."
        in: query
        name: priorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: The sensor's noise at 15-minute readings. Default 0.2.
        in: query
        name: noiseMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.2
          maximum: 2
          minimum: 0.02
          nullable: true
      - description: "The SD, in logarithms, of the prior on the subject-level A1,\
          \ A2 and lambda. Default 1.2."
        in: query
        name: jointPriorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 1.2
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: "How much the typical meal is taken to vary between subjects,\
          \ in logarithms. Default 0.5. A small value, as for a study with set meals,\
          \ makes the gains repeat better, and makes them depend on the size that\
          \ is assumed."
        in: query
        name: typicalInputLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.01
          nullable: true
      - description: "With fewer peaks, or troughs, there is no subject-level estimate.\
          \ Default 5."
        in: query
        name: fewestEpisodes
        required: false
        schema:
          type: integer
          format: int32
          default: 5
          maximum: 1000
          minimum: 3
          nullable: true
      - description: "The number of bootstrap samples, up to 10,000. Default 1000."
        in: query
        name: resamples
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
          maximum: 10000
          minimum: 100
          nullable: true
      - description: Fixes them. Default 1.
        in: query
        name: seed
        required: false
        schema:
          type: integer
          format: int64
          default: 1
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Draw the phase plane of a typical peak, with the trapping region."
      tags:
      - Homeostasis
  /api/v1/subjects/{subjectId}/charts/quantiles:
    get:
      description: Draw a subject's quantile functions. Needs the role READER.
      operationId: drawQuantiles
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The bandwidth h of the smoothing spline, from 1 to 120. Default\
          \ 10; one value for everyone keeps subjects comparable."
        in: query
        name: bandwidthMinutes
        required: false
        schema:
          type: number
          format: double
          maximum: 120
          minimum: 1
          nullable: true
      - description: Whether to choose the bandwidth for each trace by generalised
          cross-validation instead.
        in: query
        name: gcv
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Segments shorter than this are left out. Default 120.
        in: query
        name: shortestSegmentMinutes
        required: false
        schema:
          type: integer
          format: int32
          default: 120
          maximum: 1440
          minimum: 20
          nullable: true
      - description: A cohort whose band to draw behind them.
        in: query
        name: cohort
        required: false
        schema:
          type: string
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw a subject's quantile functions.
      tags:
      - Glucodensity
  /api/v1/subjects/{subjectId}/charts/ranges:
    get:
      description: Draw the time in ranges. Needs the role READER.
      operationId: drawRanges
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY,\
          \ or OLDER_OR_HIGH_RISK."
        in: query
        name: targets
        required: false
        schema:
          type: string
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
      - description: "Your own cut for very low glucose, in the unit of the response."
        in: query
        name: veryLow
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own lower end of the target range.
        in: query
        name: low
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own upper end.
        in: query
        name: high
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own cut for very high glucose.
        in: query
        name: veryHigh
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the time in ranges.
      tags:
      - Metrics
  /api/v1/subjects/{subjectId}/charts/signal-density:
    get:
      description: Draw the density of one signal. Needs the role READER.
      operationId: drawSignalDensity
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The bandwidth h of the smoothing spline, from 1 to 120. Default\
          \ 10; one value for everyone keeps subjects comparable."
        in: query
        name: bandwidthMinutes
        required: false
        schema:
          type: number
          format: double
          maximum: 120
          minimum: 1
          nullable: true
      - description: Whether to choose the bandwidth for each trace by generalised
          cross-validation instead.
        in: query
        name: gcv
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Segments shorter than this are left out. Default 120.
        in: query
        name: shortestSegmentMinutes
        required: false
        schema:
          type: integer
          format: int32
          default: 120
          maximum: 1440
          minimum: 20
          nullable: true
      - description: "Default: glucose."
        in: query
        name: signal
        required: false
        schema:
          type: string
          enum:
          - glucose
          - speed
          - acceleration
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the density of one signal.
      tags:
      - Glucodensity
  /api/v1/subjects/{subjectId}/charts/trends:
    get:
      description: "Draw the time in the consensus ranges, for the last 26 weeks or\
        \ months, or by day of the week. Needs the role READER."
      operationId: drawTrends
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: Default WEEK.
        in: query
        name: by
        required: false
        schema:
          type: string
          default: WEEK
          enum:
          - WEEK
          - MONTH
          - WEEKDAY
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Draw the time in the consensus ranges, for the last 26 weeks or months,\
        \ or by day of the week."
      tags:
      - Metrics
  /api/v1/subjects/{subjectId}/exclusions:
    get:
      description: "List a subject's exclusions, by their start. They come as one\
        \ page. Needs the role READER."
      operationId: listExclusions
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ExclusionPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "List a subject's exclusions, by their start."
      tags:
      - Quality
    post:
      description: "Leave readings out of every analysis, also those that arrive later.\
        \ The same exclusion again answers 200 with the earlier one. Needs the role\
        \ WRITER."
      operationId: addExclusion
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ExclusionRequest"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Exclusion"
          description: OK
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Exclusion"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Leave readings out of every analysis, also those that arrive later."
      tags:
      - Quality
  /api/v1/subjects/{subjectId}/exclusions/{exclusionId}:
    delete:
      description: "Delete an exclusion, so that its readings count again. Needs the\
        \ role WRITER."
      operationId: deleteExclusion
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: The id of the exclusion.
        in: path
        name: exclusionId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Delete an exclusion, so that its readings count again."
      tags:
      - Quality
  /api/v1/subjects/{subjectId}/export:
    get:
      description: Download everything held on a subject. A cohort's import takes
        the zip as it is. Needs the role READER.
      operationId: exportSubject
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/zip:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Download everything held on a subject.
      tags:
      - Export and backup
  /api/v1/subjects/{subjectId}/glucodensity:
    get:
      description: "Get the quantile functions of glucose, speed and acceleration.\
        \ Needs the role READER."
      operationId: getGlucodensity
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The bandwidth h of the smoothing spline, from 1 to 120. Default\
          \ 10; one value for everyone keeps subjects comparable."
        in: query
        name: bandwidthMinutes
        required: false
        schema:
          type: number
          format: double
          maximum: 120
          minimum: 1
          nullable: true
      - description: Whether to choose the bandwidth for each trace by generalised
          cross-validation instead.
        in: query
        name: gcv
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Segments shorter than this are left out. Default 120.
        in: query
        name: shortestSegmentMinutes
        required: false
        schema:
          type: integer
          format: int32
          default: 120
          maximum: 1440
          minimum: 20
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/GlucodensityResult"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get the quantile functions of glucose, speed and acceleration."
      tags:
      - Glucodensity
  /api/v1/subjects/{subjectId}/glucodensity/density:
    get:
      description: "Get a kernel density of one, two or three signals. Needs the role\
        \ READER."
      operationId: getDensity
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The bandwidth h of the smoothing spline, from 1 to 120. Default\
          \ 10; one value for everyone keeps subjects comparable."
        in: query
        name: bandwidthMinutes
        required: false
        schema:
          type: number
          format: double
          maximum: 120
          minimum: 1
          nullable: true
      - description: Whether to choose the bandwidth for each trace by generalised
          cross-validation instead.
        in: query
        name: gcv
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Segments shorter than this are left out. Default 120.
        in: query
        name: shortestSegmentMinutes
        required: false
        schema:
          type: integer
          format: int32
          default: 120
          maximum: 1440
          minimum: 20
          nullable: true
      - description: "The signals, in the order of the axes. Default: glucose."
        in: query
        name: signals
        required: false
        schema:
          type: array
          items:
            type: string
            enum:
            - glucose
            - speed
            - acceleration
          nullable: true
      - description: "The points along each axis. Default 128, 80 or 32, and at most\
          \ 1024, 160 or 48, for one, two or three signals."
        in: query
        name: gridSize
        required: false
        schema:
          type: integer
          format: int32
          maximum: 1024
          minimum: 16
          nullable: true
      - description: Whether to scale the normal-reference bandwidth by cross-validation
          over blocks of time.
        in: query
        name: crossValidate
        required: false
        schema:
          type: boolean
          default: false
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DensityResult"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get a kernel density of one, two or three signals."
      tags:
      - Glucodensity
  /api/v1/subjects/{subjectId}/homeostasis:
    get:
      description: "Fit the homeostasis model. The subject-level estimates are in\
        \ peaks and troughs. As CSV, the episodes. Needs the role READER."
      operationId: getHomeostasis
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The SD of the Gaussian that smooths the trace before episodes
          are looked for. Default 15.
        in: query
        name: smoothingMinutes
        required: false
        schema:
          type: number
          format: double
          default: 15
          maximum: 60
          minimum: 5
          nullable: true
      - description: How far a peak's top must stand above both its ends. Default
          1.0.
        in: query
        name: peakMmolL
        required: false
        schema:
          type: number
          format: double
          default: 1.0
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: How far a trough's bottom must lie below both. Default 0.5.
        in: query
        name: troughMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: The fewest readings in an episode. Default 6.
        in: query
        name: fewestReadings
        required: false
        schema:
          type: integer
          format: int32
          default: 6
          maximum: 100
          minimum: 5
          nullable: true
      - description: "Whether episodes end at the neighbouring extrema (default) or\
          \ at the inflection points, as the paper words it."
        in: query
        name: ends
        required: false
        schema:
          type: string
          enum:
          - EXTREMA
          - INFLECTIONS
      - description: "The SD, in logarithms, of the prior on a single episode's A1,\
          \ A2 and lambda. Default 0.5."
        in: query
        name: priorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: The sensor's noise at 15-minute readings. Default 0.2.
        in: query
        name: noiseMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.2
          maximum: 2
          minimum: 0.02
          nullable: true
      - description: "The SD, in logarithms, of the prior on the subject-level A1,\
          \ A2 and lambda. Default 1.2."
        in: query
        name: jointPriorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 1.2
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: "How much the typical meal is taken to vary between subjects,\
          \ in logarithms. Default 0.5. A small value, as for a study with set meals,\
          \ makes the gains repeat better, and makes them depend on the size that\
          \ is assumed."
        in: query
        name: typicalInputLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.01
          nullable: true
      - description: "With fewer peaks, or troughs, there is no subject-level estimate.\
          \ Default 5."
        in: query
        name: fewestEpisodes
        required: false
        schema:
          type: integer
          format: int32
          default: 5
          maximum: 1000
          minimum: 3
          nullable: true
      - description: "The number of bootstrap samples, up to 10,000. Default 1000."
        in: query
        name: resamples
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
          maximum: 10000
          minimum: 100
          nullable: true
      - description: Fixes them. Default 1.
        in: query
        name: seed
        required: false
        schema:
          type: integer
          format: int64
          default: 1
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/HomeostasisResult"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Fit the homeostasis model.
      tags:
      - Homeostasis
  /api/v1/subjects/{subjectId}/homeostasis/comparators:
    get:
      description: "Compare the model with those of Ackerman, Bergman and Palumbo\
        \ on the same peaks. Needs the role READER."
      operationId: getComparators
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The SD of the Gaussian that smooths the trace before episodes
          are looked for. Default 15.
        in: query
        name: smoothingMinutes
        required: false
        schema:
          type: number
          format: double
          default: 15
          maximum: 60
          minimum: 5
          nullable: true
      - description: How far a peak's top must stand above both its ends. Default
          1.0.
        in: query
        name: peakMmolL
        required: false
        schema:
          type: number
          format: double
          default: 1.0
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: How far a trough's bottom must lie below both. Default 0.5.
        in: query
        name: troughMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: The fewest readings in an episode. Default 6.
        in: query
        name: fewestReadings
        required: false
        schema:
          type: integer
          format: int32
          default: 6
          maximum: 100
          minimum: 5
          nullable: true
      - description: "Whether episodes end at the neighbouring extrema (default) or\
          \ at the inflection points, as the paper words it."
        in: query
        name: ends
        required: false
        schema:
          type: string
          enum:
          - EXTREMA
          - INFLECTIONS
      - description: "The SD, in logarithms, of the prior on a single episode's A1,\
          \ A2 and lambda. Default 0.5."
        in: query
        name: priorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: The sensor's noise at 15-minute readings. Default 0.2.
        in: query
        name: noiseMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.2
          maximum: 2
          minimum: 0.02
          nullable: true
      - description: "The SD, in logarithms, of the prior on the subject-level A1,\
          \ A2 and lambda. Default 1.2."
        in: query
        name: jointPriorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 1.2
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: "How much the typical meal is taken to vary between subjects,\
          \ in logarithms. Default 0.5. A small value, as for a study with set meals,\
          \ makes the gains repeat better, and makes them depend on the size that\
          \ is assumed."
        in: query
        name: typicalInputLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.01
          nullable: true
      - description: "With fewer peaks, or troughs, there is no subject-level estimate.\
          \ Default 5."
        in: query
        name: fewestEpisodes
        required: false
        schema:
          type: integer
          format: int32
          default: 5
          maximum: 1000
          minimum: 3
          nullable: true
      - description: "The number of bootstrap samples, up to 10,000. Default 1000."
        in: query
        name: resamples
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
          maximum: 10000
          minimum: 100
          nullable: true
      - description: Fixes them. Default 1.
        in: query
        name: seed
        required: false
        schema:
          type: integer
          format: int64
          default: 1
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ModelComparison"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Compare the model with those of Ackerman, Bergman and Palumbo on the\
        \ same peaks."
      tags:
      - Homeostasis
  /api/v1/subjects/{subjectId}/homeostasis/dynamics:
    get:
      description: "Get the equilibrium, eigenvalues and trapping region of a subject's\
        \ fitted parameters. Needs the role READER."
      operationId: getDynamics
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The SD of the Gaussian that smooths the trace before episodes
          are looked for. Default 15.
        in: query
        name: smoothingMinutes
        required: false
        schema:
          type: number
          format: double
          default: 15
          maximum: 60
          minimum: 5
          nullable: true
      - description: How far a peak's top must stand above both its ends. Default
          1.0.
        in: query
        name: peakMmolL
        required: false
        schema:
          type: number
          format: double
          default: 1.0
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: How far a trough's bottom must lie below both. Default 0.5.
        in: query
        name: troughMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 10
          minimum: 0.2
          nullable: true
      - description: The fewest readings in an episode. Default 6.
        in: query
        name: fewestReadings
        required: false
        schema:
          type: integer
          format: int32
          default: 6
          maximum: 100
          minimum: 5
          nullable: true
      - description: "Whether episodes end at the neighbouring extrema (default) or\
          \ at the inflection points, as the paper words it."
        in: query
        name: ends
        required: false
        schema:
          type: string
          enum:
          - EXTREMA
          - INFLECTIONS
      - description: "The SD, in logarithms, of the prior on a single episode's A1,\
          \ A2 and lambda. Default 0.5."
        in: query
        name: priorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: The sensor's noise at 15-minute readings. Default 0.2.
        in: query
        name: noiseMmolL
        required: false
        schema:
          type: number
          format: double
          default: 0.2
          maximum: 2
          minimum: 0.02
          nullable: true
      - description: "The SD, in logarithms, of the prior on the subject-level A1,\
          \ A2 and lambda. Default 1.2."
        in: query
        name: jointPriorLogSd
        required: false
        schema:
          type: number
          format: double
          default: 1.2
          maximum: 3
          minimum: 0.05
          nullable: true
      - description: "How much the typical meal is taken to vary between subjects,\
          \ in logarithms. Default 0.5. A small value, as for a study with set meals,\
          \ makes the gains repeat better, and makes them depend on the size that\
          \ is assumed."
        in: query
        name: typicalInputLogSd
        required: false
        schema:
          type: number
          format: double
          default: 0.5
          maximum: 3
          minimum: 0.01
          nullable: true
      - description: "With fewer peaks, or troughs, there is no subject-level estimate.\
          \ Default 5."
        in: query
        name: fewestEpisodes
        required: false
        schema:
          type: integer
          format: int32
          default: 5
          maximum: 1000
          minimum: 3
          nullable: true
      - description: "The number of bootstrap samples, up to 10,000. Default 1000."
        in: query
        name: resamples
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
          maximum: 10000
          minimum: 100
          nullable: true
      - description: Fixes them. Default 1.
        in: query
        name: seed
        required: false
        schema:
          type: integer
          format: int64
          default: 1
          nullable: true
      - description: "Whose parameters: those of the peaks (default) or of the troughs."
        in: query
        name: kind
        required: false
        schema:
          type: string
          default: PEAK
          enum:
          - PEAK
          - TROUGH
      - description: "A constant input F, in mmol/(litre min). Default 0."
        in: query
        name: input
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 2
          minimum: -2
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/DynamicsResult"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get the equilibrium, eigenvalues and trapping region of a subject's\
        \ fitted parameters."
      tags:
      - Homeostasis
  /api/v1/subjects/{subjectId}/meal-responses:
    get:
      description: "Get the response to each meal, against the 24 h baseline and the\
        \ three classical ones. Needs the role READER."
      operationId: getMealResponses
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The percentile of the window's readings. Default 40.
        in: query
        name: percentile
        required: false
        schema:
          type: number
          format: double
          default: 40
          maximum: 100
          minimum: 0
          nullable: true
      - description: "The length of the window, from 1 to 24. Default 24."
        in: query
        name: windowHours
        required: false
        schema:
          type: number
          format: double
          default: 24
          maximum: 24
          minimum: 1
          nullable: true
      - description: "The baseline is absent when this share of the window, or more,\
          \ has no readings. Default one sixth."
        in: query
        name: missingShare
        required: false
        schema:
          type: number
          format: double
          maximum: 0.9
          minimum: 0.01
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MealResponses"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get the response to each meal, against the 24 h baseline and the three\
        \ classical ones."
      tags:
      - Meal responses
  /api/v1/subjects/{subjectId}/meals:
    get:
      description: List a period's meals. Needs the role READER.
      operationId: getMeals
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Meals"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: List a period's meals.
      tags:
      - Readings and meals
    post:
      description: Add meals. The batch is removed by deleting the upload with its
        id. Needs the role WRITER.
      operationId: addMeals
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/MealBatch"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: OK
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Add meals.
      tags:
      - Readings and meals
  /api/v1/subjects/{subjectId}/meals/photos:
    post:
      description: "Add a meal at the time of a photo. The time comes from its EXIF\
        \ data, or else its file name. The photo is not kept. Needs the role WRITER."
      operationId: addMealByPhoto
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: Which meal of the day it was.
        in: query
        name: type
        required: false
        schema:
          type: string
          enum:
          - BREAKFAST
          - LUNCH
          - DINNER
          - SNACK
          - OTHER
      - description: "Total carbohydrate, fibre included."
        in: query
        name: carbsGrams
        required: false
        schema:
          type: number
          format: double
          maximum: 5000
          minimum: 0
          nullable: true
      - description: Protein.
        in: query
        name: proteinGrams
        required: false
        schema:
          type: number
          format: double
          maximum: 5000
          minimum: 0
          nullable: true
      - description: Fat.
        in: query
        name: fatGrams
        required: false
        schema:
          type: number
          format: double
          maximum: 5000
          minimum: 0
          nullable: true
      - description: Fibre.
        in: query
        name: fibreGrams
        required: false
        schema:
          type: number
          format: double
          maximum: 5000
          minimum: 0
          nullable: true
      - description: "The zone of the camera's clock, if the photo states no offset.\
          \ Default: the subject's."
        in: query
        name: timeZone
        required: false
        schema:
          type: string
          nullable: true
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
        description: "As the multipart part `file`, or as the raw body under any other\
          \ content type."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: OK
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Add a meal at the time of a photo.
      tags:
      - Meal responses
  /api/v1/subjects/{subjectId}/metrics:
    get:
      description: "Get a subject's metrics. With from, they are compared with the\
        \ period before. As CSV, one row a day. Needs the role READER."
      operationId: getMetrics
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY,\
          \ or OLDER_OR_HIGH_RISK."
        in: query
        name: targets
        required: false
        schema:
          type: string
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
      - description: "Your own cut for very low glucose, in the unit of the response."
        in: query
        name: veryLow
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own lower end of the target range.
        in: query
        name: low
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own upper end.
        in: query
        name: high
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own cut for very high glucose.
        in: query
        name: veryHigh
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: "READINGS (default), or GRID as in iglu."
        in: query
        name: episodeBasis
        required: false
        schema:
          type: string
          enum:
          - READINGS
          - GRID
      - description: The local hour at which night begins. Default 0.
        in: query
        name: nightStart
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 24
          minimum: 0
          nullable: true
      - description: The hour at which it ends. Default 6.
        in: query
        name: nightEnd
        required: false
        schema:
          type: number
          format: double
          default: 6
          maximum: 24
          minimum: 0
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/MetricsResult"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a subject's metrics.
      tags:
      - Metrics
  /api/v1/subjects/{subjectId}/quality:
    get:
      description: "List what limits a period's readings: gaps, clock changes, skipped\
        \ rows, faults of the sensor, and sensors that disagree. Needs the role READER."
      operationId: getQuality
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Quality"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "List what limits a period's readings: gaps, clock changes, skipped\
        \ rows, faults of the sensor, and sensors that disagree."
      tags:
      - Quality
  /api/v1/subjects/{subjectId}/readings:
    get:
      description: "Read a period's readings. Without sensor, those of every sensor\
        \ are given. They are as stored, whatever is excluded from analyses. Needs\
        \ the role READER."
      operationId: getReadings
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many readings at most, up to 100,000. Default 50,000, and\
          \ as CSV all."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          maximum: 100000
          minimum: 1
          nullable: true
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/ReadingPage"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Read a period's readings.
      tags:
      - Readings and meals
    post:
      description: Append readings. The batch is removed by deleting the upload with
        its id. Needs the role WRITER.
      operationId: appendReadings
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The unit of the values. Default: the one in the query, or else\
          \ mg/dL."
        in: query
        name: unit
        required: false
        schema:
          type: string
          enum:
          - mg/dL
          - mmol/L
      requestBody:
        content:
          application/json:
            schema:
              $ref: "#/components/schemas/ReadingBatch"
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: OK
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Append readings.
      tags:
      - Readings and meals
  /api/v1/subjects/{subjectId}/report:
    get:
      description: "Get a subject's report, as self-contained HTML or as PDF. Needs\
        \ the role READER."
      operationId: getReport
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY,\
          \ or OLDER_OR_HIGH_RISK."
        in: query
        name: targets
        required: false
        schema:
          type: string
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
      - description: "Your own cut for very low glucose, in the unit of the response."
        in: query
        name: veryLow
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own lower end of the target range.
        in: query
        name: low
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own upper end.
        in: query
        name: high
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own cut for very high glucose.
        in: query
        name: veryHigh
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: "READINGS (default), or GRID as in iglu."
        in: query
        name: episodeBasis
        required: false
        schema:
          type: string
          enum:
          - READINGS
          - GRID
      - description: "Any of them; they keep this order. SUMMARY alone is one page.\
          \ Default: all, but for meals and trends where there are none."
        in: query
        name: sections
        required: false
        schema:
          type: array
          items:
            type: string
            enum:
            - SUMMARY
            - VARIABILITY
            - TRENDS
            - MEALS
            - BASELINE
            - GLUCODENSITY
            - HOMEOSTASIS
            - QUALITY
          nullable: true
      - description: Default html.
        in: query
        name: format
        required: false
        schema:
          type: string
          default: html
          enum:
          - html
          - pdf
      - description: A cohort whose band to draw behind the subject's quantiles.
        in: query
        name: cohort
        required: false
        schema:
          type: string
          nullable: true
      responses:
        "200":
          content:
            application/pdf:
              schema:
                type: string
                format: binary
            text/html:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get a subject's report, as self-contained HTML or as PDF."
      tags:
      - Reports
  /api/v1/subjects/{subjectId}/trends:
    get:
      description: "Get the main metrics by week, month or day of the week. Needs\
        \ the role READER."
      operationId: getTrends
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      - description: "STANDARD (default) for type 1 and type 2 diabetes, PREGNANCY,\
          \ or OLDER_OR_HIGH_RISK."
        in: query
        name: targets
        required: false
        schema:
          type: string
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
      - description: "Your own cut for very low glucose, in the unit of the response."
        in: query
        name: veryLow
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own lower end of the target range.
        in: query
        name: low
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own upper end.
        in: query
        name: high
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Your own cut for very high glucose.
        in: query
        name: veryHigh
        required: false
        schema:
          type: number
          format: double
          maximum: 500
          minimum: 2
          nullable: true
      - description: Default WEEK.
        in: query
        name: by
        required: false
        schema:
          type: string
          default: WEEK
          enum:
          - WEEK
          - MONTH
          - WEEKDAY
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Trends"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get the main metrics by week, month or day of the week."
      tags:
      - Metrics
  /api/v1/subjects/{subjectId}/uploads:
    get:
      description: "List a subject's uploads, oldest first. Batches are among them,\
        \ and the small ones of one day share an upload. Needs the role READER."
      operationId: listUploads
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many items at most, up to 1000. Default 100."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReportPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "List a subject's uploads, oldest first."
      tags:
      - Uploads
    post:
      description: Store a file. It is taken whole or not at all. The same file again
        adds nothing and answers 200 with the earlier upload's id. Needs the role
        WRITER.
      operationId: upload
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The zone of its clock times, such as Europe/Madrid. Default:\
          \ the subject's, or else UTC with a warning."
        in: query
        name: timeZone
        required: false
        schema:
          type: string
          nullable: true
      - description: "DMY, MDY or YMD, for dates such as 03-04-2021 that the file\
          \ does not settle."
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          nullable: true
      - description: "The unit of its glucose, if it states none or a wrong one."
        in: query
        name: sourceUnit
        required: false
        schema:
          type: string
          enum:
          - mg/dL
          - mmol/L
      - description: "A name for its sensor, in place of the one taken from the file."
        in: query
        name: sensorName
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table that is not recognised, the column of times: its\
          \ name, or its number from 1."
        in: query
        name: timeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of dates or day numbers, if timeColumn holds only\
          \ the time of day."
        in: query
        name: dateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of sensor glucose. Naming it turns the detection of
          vendors off.
        in: query
        name: glucoseColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of subject ids.
        in: query
        name: subjectColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of each row's unit.
        in: query
        name: unitColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the sensors' names or serial numbers.
        in: query
        name: sensorColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of the kinds of row, such as sensor and meter."
        in: query
        name: kindColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of carbohydrate in grams.
        in: query
        name: carbsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of protein in grams.
        in: query
        name: proteinColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fat in grams.
        in: query
        name: fatColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fibre in grams.
        in: query
        name: fibreColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' types.
        in: query
        name: mealTypeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of what was eaten, in words. Each entry is a meal."
        in: query
        name: foodColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of notes on meals.
        in: query
        name: noteColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' treatments in a trial.
        in: query
        name: treatmentColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the names or times of photos.
        in: query
        name: photoColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of steps.
        in: query
        name: stepsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of heart rates.
        in: query
        name: heartRateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of METs.
        in: query
        name: metsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the intensity of activity.
        in: query
        name: intensityColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: What the column of kinds says in the sensor's rows. All other
          rows stay out of the trace.
        in: query
        name: sensorKind
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table with clock times and no dates, its first day; for\
          \ one with day numbers, day 0. As in 2025-03-03."
        in: query
        name: startDate
        required: false
        schema:
          type: string
          format: date
          nullable: true
      - description: "Whether each column of numbers is one subject's glucose, under\
          \ their id. Default: if the names look like ids."
        in: query
        name: subjectsInHeader
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Takes readings for a sensor's even if they are mostly more than
          an hour apart.
        in: query
        name: allowSparse
        required: false
        schema:
          type: boolean
          nullable: true
      requestBody:
        content:
          multipart/form-data:
            schema:
              type: object
              properties:
                file:
                  type: string
                  format: binary
              required:
              - file
        description: "As the multipart part `file`, or as the raw body under any other\
          \ content type."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: OK
        "201":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: Created
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Store a file.
      tags:
      - Uploads
  /api/v1/subjects/{subjectId}/uploads/{uploadId}:
    delete:
      description: Delete an upload. Readings and meals that another upload also brought
        stay. Needs the role WRITER.
      operationId: deleteUpload
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: The id of the upload.
        in: path
        name: uploadId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "204":
          description: No Content
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Delete an upload.
      tags:
      - Uploads
    get:
      description: "Get an upload's report, as it was when the upload was stored or\
        \ last read again. Needs the role READER."
      operationId: getUpload
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: The id of the upload.
        in: path
        name: uploadId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get an upload's report, as it was when the upload was stored or last\
        \ read again."
      tags:
      - Uploads
  /api/v1/subjects/{subjectId}/uploads/{uploadId}/batches:
    get:
      description: "List the batches that an upload gathers, oldest first. Each has\
        \ an id that works as an upload's does. Needs the role READER."
      operationId: listBatches
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: The id of the upload.
        in: path
        name: uploadId
        required: true
        schema:
          type: string
          format: uuid
      - description: The next of the page before.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many items at most, up to 1000. Default 100."
        in: query
        name: limit
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 1000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReportPage"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "List the batches that an upload gathers, oldest first."
      tags:
      - Uploads
  /api/v1/subjects/{subjectId}/uploads/{uploadId}/original:
    get:
      description: "Download an upload's original bytes. Of a table with several subjects,\
        \ only this subject's rows are kept. Needs the role READER."
      operationId: getOriginal
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: The id of the upload.
        in: path
        name: uploadId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            application/octet-stream:
              schema:
                type: string
                format: binary
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Download an upload's original bytes.
      tags:
      - Uploads
  /api/v1/subjects/{subjectId}/uploads/{uploadId}/rereadings:
    post:
      description: "Read an upload's file again, with today's readers. Options that\
        \ are not given stay as they were. It is changed whole or not at all, and\
        \ its report's rereading says how. Needs the role WRITER."
      operationId: rereadUpload
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: The id of the upload.
        in: path
        name: uploadId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The zone of its clock times, such as Europe/Madrid. Default:\
          \ the subject's, or else UTC with a warning."
        in: query
        name: timeZone
        required: false
        schema:
          type: string
          nullable: true
      - description: "DMY, MDY or YMD, for dates such as 03-04-2021 that the file\
          \ does not settle."
        in: query
        name: dateOrder
        required: false
        schema:
          type: string
          nullable: true
      - description: "The unit of its glucose, if it states none or a wrong one."
        in: query
        name: sourceUnit
        required: false
        schema:
          type: string
          enum:
          - mg/dL
          - mmol/L
      - description: "A name for its sensor, in place of the one taken from the file."
        in: query
        name: sensorName
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table that is not recognised, the column of times: its\
          \ name, or its number from 1."
        in: query
        name: timeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of dates or day numbers, if timeColumn holds only\
          \ the time of day."
        in: query
        name: dateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of sensor glucose. Naming it turns the detection of
          vendors off.
        in: query
        name: glucoseColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of subject ids.
        in: query
        name: subjectColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of each row's unit.
        in: query
        name: unitColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the sensors' names or serial numbers.
        in: query
        name: sensorColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of the kinds of row, such as sensor and meter."
        in: query
        name: kindColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of carbohydrate in grams.
        in: query
        name: carbsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of protein in grams.
        in: query
        name: proteinColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fat in grams.
        in: query
        name: fatColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of fibre in grams.
        in: query
        name: fibreColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' types.
        in: query
        name: mealTypeColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: "The column of what was eaten, in words. Each entry is a meal."
        in: query
        name: foodColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of notes on meals.
        in: query
        name: noteColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the meals' treatments in a trial.
        in: query
        name: treatmentColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the names or times of photos.
        in: query
        name: photoColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of steps.
        in: query
        name: stepsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of heart rates.
        in: query
        name: heartRateColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of METs.
        in: query
        name: metsColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: The column of the intensity of activity.
        in: query
        name: intensityColumn
        required: false
        schema:
          type: string
          nullable: true
      - description: What the column of kinds says in the sensor's rows. All other
          rows stay out of the trace.
        in: query
        name: sensorKind
        required: false
        schema:
          type: string
          nullable: true
      - description: "For a table with clock times and no dates, its first day; for\
          \ one with day numbers, day 0. As in 2025-03-03."
        in: query
        name: startDate
        required: false
        schema:
          type: string
          format: date
          nullable: true
      - description: "Whether each column of numbers is one subject's glucose, under\
          \ their id. Default: if the names look like ids."
        in: query
        name: subjectsInHeader
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Takes readings for a sensor's even if they are mostly more than
          an hour apart.
        in: query
        name: allowSparse
        required: false
        schema:
          type: boolean
          nullable: true
      - description: Whether to give the report and change nothing.
        in: query
        name: dryRun
        required: false
        schema:
          type: boolean
          default: false
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/UploadReport"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Read an upload's file again, with today's readers."
      tags:
      - Uploads
  /api/v1/trials/{studyId}:
    get:
      description: "Get a trial. Its subjects are one row a meal, used or left out,\
        \ which is also the CSV. Needs the role READER."
      operationId: getTrial
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      - description: "The format of the response, in place of an Accept header."
        in: query
        name: format
        schema:
          type: string
          enum:
          - json
          - csv
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/TrialStudy"
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get a trial.
      tags:
      - Trials
  /api/v1/trials/{studyId}/charts/curves:
    get:
      description: Draw the mean response to each treatment. Needs the role READER.
      operationId: drawMeanCurves
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw the mean response to each treatment.
      tags:
      - Trials
  /api/v1/trials/{studyId}/charts/forest:
    get:
      description: Draw a trial's contrasts with their intervals. Needs the role READER.
      operationId: drawForest
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            image/svg+xml:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Draw a trial's contrasts with their intervals.
      tags:
      - Trials
  /api/v1/trials/{studyId}/contrasts:
    get:
      description: "Get a trial's contrasts, as CSV. Needs the role READER."
      operationId: getContrasts
      parameters:
      - description: The id of the study.
        in: path
        name: studyId
        required: true
        schema:
          type: string
          format: uuid
      responses:
        "200":
          content:
            text/csv:
              schema:
                type: string
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Get a trial's contrasts, as CSV."
      tags:
      - Trials
  /fhir/$submit-cgm-bundle:
    post:
      description: "Submit a transaction Bundle of CGM data. Each entry gets its own\
        \ outcome, and those that are sound are kept. Needs the role WRITER."
      operationId: submitCgmBundle
      requestBody:
        content:
          application/json:
            example:
              entry:
              - request:
                  method: POST
                  url: Observation
                resource:
                  code:
                    coding:
                    - code: 99504-3
                      system: http://loinc.org
                  effectiveDateTime: 2025-03-02T22:00:00Z
                  resourceType: Observation
                  status: final
                  subject:
                    reference: Patient/demo-001
                  valueQuantity:
                    code: mg/dL
                    system: http://unitsofmeasure.org
                    unit: mg/dl
                    value: 100
              resourceType: Bundle
              type: transaction
            schema:
              type: object
              additionalProperties: {}
        required: true
      responses:
        "200":
          content:
            application/fhir+json:
              schema:
                type: object
                additionalProperties: {}
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: OK
        default:
          content:
            application/fhir+json:
              schema:
                type: object
          description: An OperationOutcome that names the cause.
      summary: Submit a transaction Bundle of CGM data.
      tags:
      - FHIR
  /fhir/Observation:
    get:
      description: "Search a patient's readings. They are those of every sensor, however\
        \ they were stored. Needs the role READER."
      operationId: searchReadings
      parameters:
      - description: "The subject's id, or Patient/{id}. Default: the only subject\
          \ that the key reaches."
        example: demo-001
        in: query
        name: patient
        required: false
        schema:
          type: string
          nullable: true
      - description: The id of the only subject that they may reach; null if they
          reach the whole tenant.
        in: query
        name: subject
        required: false
        schema:
          type: string
          nullable: true
      - description: "A date or a time after eq, ge, gt, le, lt, sa or eb. Give it\
          \ twice for a period. Without an offset it is on the subject's clock."
        in: query
        name: date
        required: false
        schema:
          type: array
          items:
            type: string
          nullable: true
      - description: "LOINC 99504-3 for mg/dL, the default, or 105272-9 for mmol/L."
        in: query
        name: code
        required: false
        schema:
          type: string
          nullable: true
      - description: Readings are of the category laboratory.
        in: query
        name: category
        required: false
        schema:
          type: string
          nullable: true
      - description: As in the link to the next page.
        in: query
        name: cursor
        required: false
        schema:
          type: string
          nullable: true
      - description: "How many on a page, up to 5000. Default 1000."
        in: query
        name: _count
        required: false
        schema:
          type: integer
          format: int32
          default: 1000
          minimum: 1
          nullable: true
      - description: "date, the default, or -date for the newest first."
        in: query
        name: _sort
        required: false
        schema:
          type: string
          default: date
      responses:
        "200":
          content:
            application/fhir+json:
              schema:
                type: object
                additionalProperties: {}
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: OK
        default:
          content:
            application/fhir+json:
              schema:
                type: object
          description: An OperationOutcome that names the cause.
      summary: Search a patient's readings.
      tags:
      - FHIR
  /fhir/Patient/{subjectId}:
    get:
      description: "Read a subject as a Patient, which has nothing but its id. Needs\
        \ the role READER."
      operationId: readPatient
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/fhir+json:
              schema:
                type: object
                additionalProperties: {}
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: OK
        default:
          content:
            application/fhir+json:
              schema:
                type: object
          description: An OperationOutcome that names the cause.
      summary: "Read a subject as a Patient, which has nothing but its id."
      tags:
      - FHIR
  /fhir/Patient/{subjectId}/$cgm-summary:
    get:
      description: "Get a period's summary and PDF report, as a Bundle that a receiver\
        \ of the guide takes. Needs the role READER."
      operationId: getCgmSummary
      parameters:
      - description: The id of the subject.
        example: demo-001
        in: path
        name: subjectId
        required: true
        schema:
          type: string
      - description: "The start of the period: an RFC 3339 time, or a date in the\
          \ subject's zone. Default: the first reading."
        in: query
        name: from
        required: false
        schema:
          type: string
          nullable: true
      - description: "Its end: a time, which is left out, or a date, which is included.\
          \ Default: the last reading."
        in: query
        name: to
        required: false
        schema:
          type: string
          nullable: true
      - description: "A sensor, or a family such as dexcom. Default: the one covering\
          \ the most time, filled in by the others where it has no readings."
        in: query
        name: sensor
        required: false
        schema:
          type: string
          nullable: true
      - description: The unit of glucose in the response. Default mg/dL.
        in: query
        name: unit
        required: false
        schema:
          type: string
          default: mg/dL
          enum:
          - mg/dL
          - mmol/L
      - description: "Leaves out so many hours, up to 72, at the start of each sensor's\
          \ wear, when it is least accurate. Default 0."
        in: query
        name: skipFirstHours
        required: false
        schema:
          type: number
          format: double
          default: 0
          maximum: 72
          minimum: 0
          nullable: true
      responses:
        "200":
          content:
            application/fhir+json:
              schema:
                type: object
                additionalProperties: {}
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: OK
        default:
          content:
            application/fhir+json:
              schema:
                type: object
          description: An OperationOutcome that names the cause.
      summary: "Get a period's summary and PDF report, as a Bundle that a receiver\
        \ of the guide takes."
      tags:
      - FHIR
  /fhir/metadata:
    get:
      description: Get the CapabilityStatement. Needs no key.
      operationId: getCapabilities
      responses:
        "200":
          content:
            application/fhir+json:
              schema:
                type: object
                additionalProperties: {}
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: OK
        default:
          content:
            application/fhir+json:
              schema:
                type: object
          description: An OperationOutcome that names the cause.
      security: []
      summary: Get the CapabilityStatement.
      tags:
      - FHIR
  /fhir/{type}/{resourceId}:
    get:
      description: "Read a submitted resource at the location that it was given, or\
        \ a reading that a search found. Needs the role READER."
      operationId: readResource
      parameters:
      - description: "Observation, DiagnosticReport or Device."
        in: path
        name: type
        required: true
        schema:
          type: string
      - description: The id of the resource.
        in: path
        name: resourceId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/fhir+json:
              schema:
                type: object
                additionalProperties: {}
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: OK
        default:
          content:
            application/fhir+json:
              schema:
                type: object
          description: An OperationOutcome that names the cause.
      summary: "Read a submitted resource at the location that it was given, or a\
        \ reading that a search found."
      tags:
      - FHIR
  /nightscout/api/v1/devicestatus:
    post:
      description: "Accept a phone's battery level or a pump's state, and drop it.\
        \ Needs the role WRITER."
      operationId: dropDeviceStatus
      requestBody:
        content:
          application/json:
            example:
              device: phone
              uploader:
                battery: 80
            schema:
              description: "An object, or an array of them."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  additionalProperties: {}
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Accept a phone's battery level or a pump's state, and drop it."
      tags:
      - Nightscout
  /nightscout/api/v1/entries:
    get:
      description: "Read the subject's readings, newest first. Filter them as in find[date][$gte],\
        \ by date or dateString with $gte, $gt, $lte or $lt. Needs the role READER."
      operationId: listEntries
      parameters:
      - description: How many at most. Default 10.
        in: query
        name: count
        required: false
        schema:
          type: integer
          format: int32
          default: 10
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/NightscoutEntry"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Read the subject's readings, newest first."
      tags:
      - Nightscout
    post:
      description: "Add one entry or an array of them. Those of type sgv become readings,\
        \ and are given back. A Warning header tells of any that cannot be read. Needs\
        \ the role WRITER."
      operationId: addEntries
      requestBody:
        content:
          application/json:
            example:
            - date: 1742169600000
              device: xDrip-DexcomG6
              sgv: 112
              type: sgv
            schema:
              description: "An object, or an array of them."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/NightscoutEntry"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Add one entry or an array of them.
      tags:
      - Nightscout
  /nightscout/api/v1/entries/current:
    get:
      description: Read the latest reading. Needs the role READER.
      operationId: getCurrentEntry
      responses:
        "200":
          content:
            application/json:
              schema:
                type: array
                items:
                  $ref: "#/components/schemas/NightscoutEntry"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Read the latest reading.
      tags:
      - Nightscout
  /nightscout/api/v1/status.json:
    get:
      description: Get the site's status. Needs the role READER.
      operationId: getSiteStatus
      responses:
        "200":
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Get the site's status.
      tags:
      - Nightscout
  /nightscout/api/v1/treatments:
    get:
      description: "Read the treatments that are held as meals, newest first. Filter\
        \ them by find[_id], find[uuid], or as in find[created_at][$gte]. Needs the\
        \ role READER."
      operationId: findTreatments
      parameters:
      - description: How many at most. Default 100.
        in: query
        name: count
        required: false
        schema:
          type: integer
          format: int32
          default: 100
          maximum: 10000
          minimum: 1
          nullable: true
      responses:
        "200":
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  additionalProperties: {}
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Read the treatments that are held as meals, newest first."
      tags:
      - Nightscout
    post:
      description: "Add one treatment or an array of them. Those with carbohydrate\
        \ become meals, and the others are dropped. Needs the role WRITER."
      operationId: addTreatments
      requestBody:
        content:
          application/json:
            example:
            - carbs: 45
              created_at: 2025-03-17T07:30:00Z
              eventType: Meal Bolus
            schema:
              description: "An object, or an array of them."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  additionalProperties: {}
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Add one treatment or an array of them.
      tags:
      - Nightscout
    put:
      description: "Add a treatment, or replace the one with its _id. Needs the role\
        \ WRITER."
      operationId: putTreatment
      requestBody:
        content:
          application/json:
            example:
              _id: 67d7cf780000000000000001
              carbs: 60
              created_at: 2025-03-17T12:30:00Z
              eventType: Meal Bolus
            schema:
              description: "An object, or an array of them."
        required: true
      responses:
        "200":
          content:
            application/json:
              schema:
                type: array
                items:
                  type: object
                  additionalProperties: {}
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: "Add a treatment, or replace the one with its _id."
      tags:
      - Nightscout
  /nightscout/api/v1/treatments/{treatmentId}:
    delete:
      description: "Delete a treatment and its meal. Uploaders also delete those that\
        \ were dropped, so an unknown id is no error. Needs the role WRITER."
      operationId: deleteTreatment
      parameters:
      - description: The id of the treatment.
        in: path
        name: treatmentId
        required: true
        schema:
          type: string
      responses:
        "200":
          content:
            application/json:
              schema:
                $ref: "#/components/schemas/Deletion"
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Delete a treatment and its meal.
      tags:
      - Nightscout
  /nightscout/api/v1/verifyauth:
    get:
      description: Check a key. A wrong one answers 401. Needs the role READER.
      operationId: verifyAuth
      responses:
        "200":
          content:
            application/json:
              schema:
                type: object
                additionalProperties: {}
          description: OK
        default:
          content:
            application/problem+json:
              schema:
                $ref: "#/components/schemas/Problem"
          description: A problem document that names the cause.
      summary: Check a key.
      tags:
      - Nightscout
components:
  schemas:
    Absence:
      type: object
      description: A value that the data cannot support.
      properties:
        field:
          type: string
          description: The path of the field that is null.
        reason:
          type: string
          description: Why it is.
      required:
      - field
      - reason
    Accuracy:
      type: object
      description: The error of some predictions.
      properties:
        "n":
          type: integer
          format: int32
          description: How many meals.
        nrmseRange:
          type: number
          format: double
          description: The RMSE over the range of the true ratios.
          nullable: true
        nrmseSd:
          type: number
          format: double
          description: The RMSE over their standard deviation.
          nullable: true
        r:
          type: number
          format: double
          description: Pearson's correlation with the true ratios.
          nullable: true
        rmse:
          type: number
          format: double
          description: The root mean squared error.
      required:
      - "n"
      - rmse
    ActivityBatch:
      type: object
      description: Activity to add.
      example:
        samples:
        - heartRate: 104
          steps: 90
          time: 2025-03-10T16:30:00Z
      properties:
        samples:
          type: array
          description: "One sample a minute, or less often."
          items:
            $ref: "#/components/schemas/ActivitySample"
      required:
      - samples
    ActivitySample:
      type: object
      description: Whichever measures of activity are known at one time.
      properties:
        heartRate:
          type: number
          format: double
          description: Beats a minute.
          nullable: true
        intensity:
          type: number
          format: double
          description: "A tracker's level, from 0 for sedentary to 3."
          nullable: true
        mets:
          type: number
          format: double
          description: Metabolic equivalents; 1 is rest.
          nullable: true
        steps:
          type: number
          format: double
          description: Steps since the sample before.
          nullable: true
        time:
          type: string
          format: date-time
          description: When they were taken.
      required:
      - time
    AgpPoint:
      type: object
      description: The percentiles at one time of day; null if no reading lies within
        15 minutes of it.
      properties:
        minuteOfDay:
          type: integer
          format: int32
          description: Minutes from local midnight.
        p25:
          type: number
          format: double
          description: The 25th.
          nullable: true
        p5:
          type: number
          format: double
          description: The 5th percentile.
          nullable: true
        p50:
          type: number
          format: double
          description: The median.
          nullable: true
        p75:
          type: number
          format: double
          description: The 75th.
          nullable: true
        p95:
          type: number
          format: double
          description: The 95th.
          nullable: true
      required:
      - minuteOfDay
    AgpResult:
      type: object
      description: The ambulatory glucose profile.
      properties:
        points:
          type: array
          description: One for each quarter hour.
          items:
            $ref: "#/components/schemas/AgpPoint"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        timeZone:
          type: string
          description: The zone of the clock times.
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings of the period.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - points
      - provenance
      - timeZone
      - trace
      - unit
      - warnings
    Agreement:
      type: object
      description: How well a measure from the 24 h baseline agrees with the same
        one from the value at the meal (Bland and Altman 1986).
      properties:
        bias:
          type: number
          format: double
          description: "Their mean, the 24 h baseline's measure minus the other."
        lowerLimit:
          type: number
          format: double
          description: The bias minus 1.96 SDs of the differences.
          nullable: true
        medianAbsoluteDifference:
          type: number
          format: double
          description: The median size of the differences.
        r:
          type: number
          format: double
          description: Pearson's correlation.
          nullable: true
        upperLimit:
          type: number
          format: double
          description: The bias plus as much.
          nullable: true
      required:
      - bias
      - medianAbsoluteDifference
    Analysis:
      type: object
      description: A file's results in brief. Store the file with a subject for the
        full ones.
      properties:
        absent:
          type: array
          description: "Which parts are null, and why."
          items:
            $ref: "#/components/schemas/Absence"
        baseline:
          type: object
          allOf:
          - $ref: "#/components/schemas/BaselineSummary"
          description: The 24 h baseline.
          nullable: true
        glucodensity:
          type: object
          allOf:
          - $ref: "#/components/schemas/GlucodensitySummary"
          description: "The distributions of glucose, speed and acceleration."
          nullable: true
        homeostasis:
          type: object
          allOf:
          - $ref: "#/components/schemas/HomeostasisSummary"
          description: The homeostasis model.
          nullable: true
        metrics:
          type: object
          allOf:
          - $ref: "#/components/schemas/Metrics"
          description: The consensus and variability metrics.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How they were made; its parameters hold the provenance of each
            part.
        targetEpisodes:
          type: object
          allOf:
          - $ref: "#/components/schemas/TargetEpisodes"
          description: The episodes beyond those cuts; null if the readings are too
            sparse.
          nullable: true
        targetRanges:
          type: object
          allOf:
          - $ref: "#/components/schemas/TargetRanges"
          description: The time against the cuts of those targets.
        targets:
          type: array
          description: "Each target, met or missed."
          items:
            $ref: "#/components/schemas/Target"
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings that were analysed.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        upload:
          type: object
          allOf:
          - $ref: "#/components/schemas/UploadReport"
          description: What was recognised in the file.
        warnings:
          type: array
          description: What limits the results.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - absent
      - metrics
      - provenance
      - targetRanges
      - targets
      - trace
      - unit
      - upload
      - warnings
    ApiKey:
      type: object
      description: An API key.
      properties:
        created:
          type: string
          format: date-time
          description: When it was made.
        expires:
          type: string
          format: date-time
          description: When it stops working. Absent if it never does.
          nullable: true
        id:
          type: string
          format: uuid
          description: "Names the key, as for revoking it."
        key:
          type: string
          description: "The secret. It is shown once, when the key is made; only its\
            \ digest is kept."
          nullable: true
        name:
          type: string
          description: What it is for.
        role:
          type: string
          description: What it may do there.
          enum:
          - READER
          - WRITER
          - ADMIN
        subject:
          type: string
          description: The only subject that it reaches. Absent if it reaches the
            whole tenant.
          nullable: true
        tenant:
          type: string
          description: The tenant in which it works.
      required:
      - created
      - id
      - name
      - role
      - tenant
    ApiKeyPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/ApiKey"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    ApiKeyRequest:
      type: object
      description: A key to make.
      example:
        name: dashboard
        role: READER
        tenant: default
      properties:
        expires:
          type: string
          format: date-time
          description: "When it will stop working. Default: never."
          nullable: true
        name:
          type: string
          description: What it is for.
          nullable: true
        role:
          type: string
          description: What it may do there.
          enum:
          - READER
          - WRITER
          - ADMIN
        subject:
          type: string
          description: "The id of the only subject that it will reach, as for their\
            \ phone. Erasing them revokes it."
          nullable: true
        tenant:
          type: string
          description: "The tenant in which it will work. Default: the caller's. A\
            \ tenant exists as soon as it has a key."
          nullable: true
      required:
      - role
    Assignment:
      type: object
      description: The cluster of a subject.
      properties:
        cluster:
          type: integer
          format: int32
          description: The cluster whose dispersion they raise least.
        distances:
          type: array
          description: "Their Wasserstein distance from each cluster's mean, by its\
            \ number; null for one whose members have all been erased."
          items:
            type: number
            format: double
            nullable: true
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        subject:
          type: string
          description: Their id.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - cluster
      - distances
      - provenance
      - subject
      - warnings
    Attention:
      type: object
      description: "Reasons to look at a member first. They order a list, and are\
        \ no diagnosis."
      properties:
        doubtfulData:
          type: boolean
          description: "A warning casts doubt on the readings themselves: on their\
            \ times, values or sensor."
        falling:
          type: boolean
          description: "Time in range has fallen by 5 points or more, and the whole\
            \ interval of that change lies below 0."
        littleWear:
          type: boolean
          description: "The sensor was active for under 70 % of the period, or there\
            \ are no readings."
        lows:
          type: boolean
          description: "At least 4 % of the time is below 70 mg/dL, or 1 % below 54."
      required:
      - doubtfulData
      - falling
      - littleWear
      - lows
    AuditEvent:
      type: object
      description: One access to one subject.
      properties:
        action:
          type: string
          description: What they did.
          enum:
          - READ
          - CHANGE
          - ERASE
        actor:
          type: string
          description: "Who did it: operator, key:{id} or oidc:{sub}."
        id:
          type: integer
          format: int64
          description: "Its number, which rises with time."
        operation:
          type: string
          description: The route or the kind of job.
        subject:
          type: string
          description: The subject's id.
        time:
          type: string
          format: date-time
          description: When it happened.
      required:
      - action
      - actor
      - id
      - operation
      - subject
      - time
    AuditEventPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/AuditEvent"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    BaselineAgreementStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        calibration:
          type: array
          description: "Over all meals that have every baseline of the grid, for each\
            \ percentile and window."
          items:
            $ref: "#/components/schemas/CalibrationCell"
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        groups:
          type: array
          description: The same within each group.
          items:
            $ref: "#/components/schemas/GroupAgreement"
        id:
          type: string
          format: uuid
          description: Its id.
        leastBiased:
          type: object
          allOf:
          - $ref: "#/components/schemas/CalibrationCell"
          description: The cell of that grid whose bias is smallest.
          nullable: true
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        overall:
          type: object
          allOf:
          - $ref: "#/components/schemas/GroupAgreement"
          description: Over all meals.
        path:
          type: string
          description: Where to get it.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        sizedFrom:
          type: string
          description: "Which meals the sample sizes rest on, in words. Null in older\
            \ studies, which pooled all meals."
          nullable: true
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/ComparedMeal"
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - calibration
      - cohort
      - created
      - erasedSubjects
      - groups
      - id
      - leftOut
      - overall
      - path
      - provenance
      - subjects
      - unit
      - warnings
    BaselineOptions:
      type: object
      description: Departures from the paper's baseline.
      nullable: true
      properties:
        missingShare:
          type: number
          format: double
          description: "The baseline is absent when this share of the window, or more,\
            \ has no readings. Default one sixth."
          maximum: 0.9
          minimum: 0.01
          nullable: true
        percentile:
          type: number
          format: double
          default: 40
          description: The percentile of the window's readings. Default 40.
          maximum: 100
          minimum: 0
          nullable: true
        windowHours:
          type: number
          format: double
          default: 24
          description: "The length of the window, from 1 to 24. Default 24."
          maximum: 24
          minimum: 1
          nullable: true
    BaselinePoint:
      type: object
      description: The baseline at one time.
      example:
        time: 2025-03-05T08:00:00Z
        value: 94.8
      properties:
        reason:
          type: string
          description: "Why there is none: the wear period is younger than the window,\
            \ or too much of the window has no readings."
          enum:
          - WARM_UP
          - TOO_FEW_READINGS
          - null
          nullable: true
        time:
          type: string
          format: date-time
          description: The end of the window.
        value:
          type: number
          format: double
          description: The baseline; null where there is none.
          nullable: true
      required:
      - time
    BaselineResult:
      type: object
      description: The rolling baseline of a trace.
      properties:
        absent:
          type: array
          description: "What is null, and why."
          items:
            $ref: "#/components/schemas/Absence"
        points:
          type: array
          description: "One for each reading, or for each instant asked for."
          items:
            $ref: "#/components/schemas/BaselinePoint"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        summary:
          type: object
          allOf:
          - $ref: "#/components/schemas/BaselineSummary"
          description: The baseline in brief; null if no point has one.
          nullable: true
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings of the period. Those of the day before it also
            fill the window.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - absent
      - points
      - provenance
      - trace
      - unit
      - warnings
    BaselineStudyRequest:
      type: object
      description: A baseline study to run.
      example:
        cuts:
        - 5.7
        groupBy: hba1c
      properties:
        alpha:
          type: number
          format: double
          default: 0.05
          description: The trial's one-sided level. Default 0.05.
          maximum: 0.25
          minimum: 0.0001
          nullable: true
        baseline:
          type: object
          allOf:
          - $ref: "#/components/schemas/BaselineOptions"
          description: Departures from the paper's baseline.
          nullable: true
        control:
          type: string
          description: "The treatment or dish, as for a trial, from whose meals a\
            \ trial is sized. Default: all meals pooled, whose differences count as\
            \ noise."
          nullable: true
        cuts:
          type: array
          description: Splits a numeric groupBy into ranges. Each cut belongs to the
            range above it.
          items:
            type: number
            format: double
          nullable: true
        groupBy:
          type: string
          description: A variable by which to repeat the figures.
          nullable: true
        iaucFall:
          type: number
          format: double
          default: 0.3
          description: "The fall in iAUC that a trial should detect, as a share. Default\
            \ 0.3."
          maximum: 1
          minimum: 0.01
          nullable: true
        icmaxFall:
          type: number
          format: double
          default: 0.25
          description: That in iCmax. Default 0.25.
          maximum: 1
          minimum: 0.01
          nullable: true
        mealTypes:
          type: array
          description: "The meals to use; one without a type counts as OTHER. Default:\
            \ breakfasts, whose first value is a fasting one."
          items:
            type: string
            enum:
            - BREAKFAST
            - LUNCH
            - DINNER
            - SNACK
            - OTHER
          nullable: true
        power:
          type: number
          format: double
          default: 0.8
          description: Its power. Default 0.8.
          maximum: 0.999
          minimum: 0.5
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings to use, and the unit of the results. Default:\
            \ all, in mg/dL."
          nullable: true
    BaselineSummary:
      type: object
      description: The baseline in brief.
      nullable: true
      properties:
        count:
          type: integer
          format: int32
          description: How many points have a baseline.
        latest:
          type: number
          format: double
          description: The last.
        max:
          type: number
          format: double
          description: The highest.
        mean:
          type: number
          format: double
          description: Their mean.
        min:
          type: number
          format: double
          description: The lowest.
      required:
      - count
      - latest
      - max
      - mean
      - min
    Bounds:
      type: object
      description: A 95 % interval.
      nullable: true
      properties:
        high:
          type: number
          format: double
          description: Its upper end.
        low:
          type: number
          format: double
          description: Its lower end.
      required:
      - high
      - low
    CalibrationBin:
      type: object
      description: Cases with similar predictions.
      properties:
        "n":
          type: integer
          format: int32
          description: How many.
        observed:
          type: number
          format: double
          description: Their mean outcome.
        predicted:
          type: number
          format: double
          description: Their mean prediction.
      required:
      - "n"
      - observed
      - predicted
    CalibrationCell:
      type: object
      description: One way to take the baseline.
      nullable: true
      properties:
        baseline:
          type: object
          allOf:
          - $ref: "#/components/schemas/Agreement"
          description: Of the baselines themselves.
        iauc:
          type: object
          allOf:
          - $ref: "#/components/schemas/Agreement"
          description: Of the areas above them.
        icmax:
          type: object
          allOf:
          - $ref: "#/components/schemas/Agreement"
          description: Of the peaks above them.
        meals:
          type: integer
          format: int32
          description: How many meals were compared.
        percentile:
          type: number
          format: double
          description: The percentile.
        windowHours:
          type: number
          format: double
          description: The window.
      required:
      - baseline
      - iauc
      - icmax
      - meals
      - percentile
      - windowHours
    CcrEvaluation:
      type: object
      description: "How well a model does on subjects that it has not seen, over five\
        \ folds by subject."
      properties:
        ablations:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Accuracy"
          description: The ensemble with one part changed.
        calibration:
          type: object
          allOf:
          - $ref: "#/components/schemas/RatioCalibration"
          description: How well the predictions match the true ratios on average.
        conditions:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/ConditionAccuracy"
          description: "The ensemble when a subject has less data, and the interval\
            \ that a prediction then gets."
        intervals:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Estimate"
          description: "For rmse, r, nrmseRange and nrmseSd, by a bootstrap over subjects."
        learners:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Accuracy"
          description: Each learner alone.
        meanBaseline:
          type: object
          allOf:
          - $ref: "#/components/schemas/Accuracy"
          description: The same for predicting the training subjects' mean.
        "n":
          type: integer
          format: int32
          description: How many meals.
        nrmseRange:
          type: number
          format: double
          description: The RMSE over the range of the true ratios.
          nullable: true
        nrmseSd:
          type: number
          format: double
          description: The RMSE over their standard deviation.
          nullable: true
        personalised:
          type: object
          allOf:
          - $ref: "#/components/schemas/Accuracy"
          description: "With each subject's earlier labelled meals correcting their\
            \ later ones. It uses held-out labels, so it stands apart."
        r:
          type: number
          format: double
          description: Pearson's correlation with the true ratios.
          nullable: true
        rmse:
          type: number
          format: double
          description: The root mean squared error.
        strata:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/Accuracy"
          description: By the subject's HbA1c.
      required:
      - ablations
      - calibration
      - conditions
      - intervals
      - learners
      - meanBaseline
      - "n"
      - personalised
      - rmse
      - strata
    CcrModel:
      type: object
      description: "A model of the carbohydrate caloric ratio, with its evaluation\
        \ on held-out subjects."
      properties:
        cohort:
          type: string
          description: The cohort that it was made from.
        configuration:
          type: object
          allOf:
          - $ref: "#/components/schemas/Recipe"
          description: "Everything that decided it, apart from the data."
        created:
          type: string
          format: date-time
          description: When it was made.
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        evaluation:
          type: object
          allOf:
          - $ref: "#/components/schemas/CcrEvaluation"
          description: "How well it does on subjects that it has not seen, who ate\
            \ what its cohort ate."
        excluded:
          type: array
          description: "Every other meal, with the reason."
          items:
            $ref: "#/components/schemas/ExcludedMeal"
        flow:
          type: object
          allOf:
          - $ref: "#/components/schemas/MealFlow"
          description: How many meals passed each filter.
        id:
          type: string
          format: uuid
          description: Its id.
        learners:
          type: array
          description: The learners in its stack.
          items:
            type: string
            enum:
            - RIDGE
            - LIGHTGBM
            - SYMMETRIC_TREES
            - FILM
            - EXTRA_TREES
            - CONTRAST_KERNEL
        leftOut:
          type: array
          description: The members that have no scored meal.
          items:
            $ref: "#/components/schemas/LeftOut"
        meals:
          type: array
          description: "Every scored meal, with its out-of-fold prediction."
          items:
            $ref: "#/components/schemas/ScoredMeal"
        offMenu:
          type: object
          allOf:
          - $ref: "#/components/schemas/OffMenu"
          description: "How well it does on other meals. Null in older models, whose\
            \ meals get the widest interval."
          nullable: true
        path:
          type: string
          description: Where to get it.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        warnings:
          type: array
          description: What limits it.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - cohort
      - configuration
      - created
      - erasedSubjects
      - evaluation
      - excluded
      - flow
      - id
      - learners
      - leftOut
      - meals
      - path
      - provenance
      - warnings
    CcrModelRequest:
      type: object
      description: A ratio model to train.
      example:
        preset: QUICK
      properties:
        chooseFibre:
          type: boolean
          description: "Whether to choose that within each fold instead, which makes\
            \ the scores incomparable."
          nullable: true
        dropDiscordant:
          type: boolean
          description: Whether to leave out meals on which two sensors differ by more
            than 18 mg/dL.
          nullable: true
        fibreKcalPerGram:
          type: number
          format: double
          default: 0
          description: The energy of fibre in the ratio's denominator. Default 0.
          maximum: 4
          minimum: 0
          nullable: true
        fusion:
          type: string
          description: "How two sensors are weighed. Default: RMSE under PAPER, and\
            \ otherwise EQUAL."
          enum:
          - RMSE
          - VARIANCE
          - EQUAL
          - null
          nullable: true
        mealTypes:
          type: array
          description: "The meals to use; one without a type counts as OTHER. Default:\
            \ breakfasts and lunches."
          items:
            type: string
            enum:
            - BREAKFAST
            - LUNCH
            - DINNER
            - SNACK
            - OTHER
          nullable: true
        preset:
          type: string
          description: "BEST (default); PAPER for the paper's recipe, which takes\
            \ minutes; or QUICK."
          enum:
          - PAPER
          - BEST
          - QUICK
          - null
          nullable: true
        seed:
          type: integer
          format: int64
          default: 1
          description: Fixes the folds and the learners. Default 1.
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings and meals to use. Default: all, from up to\
            \ two sensors."
          nullable: true
    Characteristic:
      type: object
      description: One variable in one group.
      properties:
        category:
          type: string
          description: One of its values; null for a number.
          nullable: true
        group:
          type: string
          description: The group; null for the whole cohort.
          nullable: true
        mean:
          type: number
          format: double
          description: A number's mean.
          nullable: true
        median:
          type: number
          format: double
          description: Its median.
          nullable: true
        missing:
          type: integer
          format: int32
          description: How many of the group lack the variable.
        "n":
          type: integer
          format: int32
          description: "How many of the group have that value, or any number."
        sd:
          type: number
          format: double
          description: Its standard deviation.
          nullable: true
        variable:
          type: string
          description: The variable.
      required:
      - missing
      - "n"
      - variable
    Characteristics:
      type: object
      description: "A cohort's variables by group, as in a paper's first table."
      properties:
        items:
          type: array
          description: "One for each group and variable, and for a category each of\
            \ its values. The whole cohort comes first."
          items:
            $ref: "#/components/schemas/Characteristic"
      required:
      - items
    ClusterMember:
      type: object
      description: One subject of a clustering.
      properties:
        cluster:
          type: integer
          format: int32
          description: "Their cluster, from 1."
        quantiles:
          type: array
          description: Their quantile function.
          items:
            type: number
            format: double
        subject:
          type: string
          description: Their id.
      required:
      - cluster
      - quantiles
      - subject
    ClusteringRequest:
      type: object
      description: A clustering to run.
      example:
        clusters: 3
      properties:
        clusters:
          type: integer
          format: int32
          default: 3
          description: "How many, from 2 to 20. Default 3."
          maximum: 20
          minimum: 2
          nullable: true
        curves:
          type: object
          allOf:
          - $ref: "#/components/schemas/Curves"
          description: What to compare.
          nullable: true
        seed:
          type: integer
          format: int64
          default: 1
          description: Fixes the random starts. Default 1.
          nullable: true
    ClusteringStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        clusters:
          type: array
          description: "The clusters, named from 1 by their rising mean. One that\
            \ erasures leave with fewer than three members is no longer listed."
          items:
            $ref: "#/components/schemas/CurveGroup"
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        explained:
          type: number
          format: double
          description: The share of the energy dispersion that lies between clusters.
          nullable: true
        id:
          type: string
          format: uuid
          description: Its id.
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        path:
          type: string
          description: Where to get it.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/ClusterMember"
        unit:
          type: string
          description: The unit of the quantiles.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - clusters
      - cohort
      - created
      - erasedSubjects
      - id
      - leftOut
      - path
      - provenance
      - subjects
      - unit
      - warnings
    Coefficient:
      type: object
      description: A linear term's estimate.
      properties:
        estimate:
          type: number
          format: double
          description: "The change in the outcome, or in its log odds, for one unit."
        name:
          type: string
          description: "The covariate; for a category, name=level, against its first\
            \ level in alphabetical order."
        pValue:
          type: number
          format: double
          description: "Two-sided, treating the smoothing parameters as known."
          nullable: true
        standardError:
          type: number
          format: double
          description: From the Bayesian covariance.
      required:
      - estimate
      - name
      - standardError
    CohortHomeostasisStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        distributions:
          type: array
          description: One for each kind of episode and parameter.
          items:
            $ref: "#/components/schemas/ParameterDistribution"
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        id:
          type: string
          format: uuid
          description: Its id.
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        path:
          type: string
          description: Where to get it.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/MemberControl"
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - cohort
      - created
      - distributions
      - erasedSubjects
      - id
      - leftOut
      - path
      - provenance
      - subjects
      - warnings
    CohortMetrics:
      type: object
      description: The metrics of a cohort.
      properties:
        items:
          type: array
          description: One row a member.
          items:
            $ref: "#/components/schemas/MemberMetrics"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How they were made.
        total:
          type: integer
          format: int32
          description: "How many members pass the filters, on all pages."
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the rows of this page.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - items
      - provenance
      - total
      - unit
      - warnings
    CohortProfile:
      type: object
      description: The quantile functions of a cohort.
      properties:
        leftOut:
          type: array
          description: The members that have none.
          items:
            $ref: "#/components/schemas/LeftOut"
        "n":
          type: integer
          format: int32
          description: How many members have a profile.
        probabilities:
          type: array
          description: "0.005, 0.015 and so on to 0.995."
          items:
            type: number
            format: double
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        signals:
          type: array
          description: "Glucose, speed and acceleration."
          items:
            $ref: "#/components/schemas/SignalSpread"
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - leftOut
      - "n"
      - probabilities
      - provenance
      - signals
      - warnings
    CohortRequest:
      type: object
      description: What to set on a cohort. A field that is left out keeps its value.
      example:
        description: "Simulated people. None of their readings, meals or outcomes\
          \ is real."
      properties:
        description:
          type: string
          description: What it is.
          nullable: true
        subjects:
          type: array
          description: "The ids of its members, which replace the earlier ones."
          items:
            type: string
          nullable: true
    CohortView:
      type: object
      description: A cohort.
      properties:
        created:
          type: string
          format: date-time
          description: When it was made.
        description:
          type: string
          description: What it is.
          nullable: true
        id:
          type: string
          description: The client's id for it.
        subjects:
          type: array
          description: The ids of its members. Left out of lists.
          items:
            type: string
          nullable: true
      required:
      - created
      - id
    CohortViewPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/CohortView"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    ComparedMeal:
      type: object
      description: One meal of a baseline study.
      properties:
        atMeal:
          type: object
          allOf:
          - $ref: "#/components/schemas/Increment"
          description: Its response against the value at the meal.
        cgb:
          type: object
          allOf:
          - $ref: "#/components/schemas/Increment"
          description: Its response against the 24 h baseline.
        group:
          type: string
          description: The subject's group.
          nullable: true
        subject:
          type: string
          description: The subject's id.
        time:
          type: string
          format: date-time
          description: When it began.
      required:
      - atMeal
      - cgb
      - subject
      - time
    ConditionAccuracy:
      type: object
      description: The ensemble under one condition.
      properties:
        coverage:
          type: number
          format: double
          description: "The share of meals inside such an interval, when each fold\
            \ takes its width from the other folds."
        halfWidth:
          type: number
          format: double
          description: "The half width of a 90 % interval: that percentile of the\
            \ absolute held-out errors."
        "n":
          type: integer
          format: int32
          description: How many meals.
        nrmseRange:
          type: number
          format: double
          description: The RMSE over the range of the true ratios.
          nullable: true
        nrmseSd:
          type: number
          format: double
          description: The RMSE over their standard deviation.
          nullable: true
        r:
          type: number
          format: double
          description: Pearson's correlation with the true ratios.
          nullable: true
        rmse:
          type: number
          format: double
          description: The root mean squared error.
      required:
      - coverage
      - halfWidth
      - "n"
      - rmse
    Contrast:
      type: object
      description: A treatment less the control.
      properties:
        adjustedPValue:
          type: number
          format: double
          description: "By Holm's method, over all contrasts of the trial."
        degreesOfFreedom:
          type: integer
          format: int32
          description: Those of its t distribution.
        estimate:
          type: number
          format: double
          description: The difference in the response.
        high:
          type: number
          format: double
          description: The upper end.
        low:
          type: number
          format: double
          description: "The lower end of its 95 % interval, which is not adjusted."
        pValue:
          type: number
          format: double
          description: "Two-sided, for this contrast alone."
        paired:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: "The mean of those subjects' own differences, with its t interval.\
            \ It holds also where the effect differs between people, and ignores periods."
        pairs:
          type: integer
          format: int32
          description: How many subjects had both.
        standardError:
          type: number
          format: double
          description: Its standard error.
        treatment:
          type: string
          description: The treatment.
      required:
      - adjustedPValue
      - degreesOfFreedom
      - estimate
      - high
      - low
      - pValue
      - paired
      - pairs
      - standardError
      - treatment
    ControlEstimate:
      type: object
      description: "A subject's control, from all of their peaks or all of their troughs.\
        \ Intervals are 95 %, from a bootstrap over episodes."
      nullable: true
      properties:
        a1:
          type: object
          allOf:
          - $ref: "#/components/schemas/ControlParameter"
          description: "The proportional gain, in litre/(min mmol)."
        a2:
          type: object
          allOf:
          - $ref: "#/components/schemas/ControlParameter"
          description: "The integral gain, in litre/(min mmol)."
        episodeMeans:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeMeans"
          description: "The paper's estimate, which mostly repeats the prior."
        episodes:
          type: integer
          format: int32
          description: How many episodes the joint fit used.
        gain:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: "A1 + A2. Slow absorption looks like weak control, so it may\
            \ be far too low, and its interval reaches far upwards."
        gainIfGaussian:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: "The same with the interval that holds if meals are absorbed\
            \ as the model says. Those of a1, a2 and lambda assume that too. Null\
            \ in older studies."
          nullable: true
        gainPerInput:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: "The geometric mean over episodes of A1 + A2 over the total\
            \ input, in litre²/(min mmol²). It is the most repeatable summary, but\
            \ it is mostly one over the squared height of the peaks, and cannot tell\
            \ weak control from large meals."
        lambda:
          type: object
          allOf:
          - $ref: "#/components/schemas/ControlParameter"
          description: "The inverse of the delay, in 1/min."
        setPointMmolL:
          type: number
          format: double
          description: The median of their fitted set points.
        typicalInputMmolL:
          type: number
          format: double
          description: The geometric mean of their total inputs.
      required:
      - a1
      - a2
      - episodeMeans
      - episodes
      - gain
      - gainPerInput
      - lambda
      - setPointMmolL
      - typicalInputMmolL
    ControlParameter:
      type: object
      description: One parameter of the joint fit.
      properties:
        estimate:
          type: number
          format: double
          description: The estimate.
        high:
          type: number
          format: double
          description: The upper end.
        inHealthyRange:
          type: boolean
          description: "Whether the estimate lies in the range of the paper's table\
            \ 1. Those of A1 and A2 begin at 0, so weak control is inside them."
        low:
          type: number
          format: double
          description: The lower end of its interval.
        posteriorOverPriorSd:
          type: number
          format: double
          description: "What is left of the prior's uncertainty: 1 means that the\
            \ data said nothing."
        shiftFromPrior:
          type: number
          format: double
          description: "How far the data moved it from the prior's centre, in prior\
            \ SDs of its logarithm."
      required:
      - estimate
      - high
      - inHealthyRange
      - low
      - posteriorOverPriorSd
      - shiftFromPrior
    CovariateQuestion:
      type: object
      description: The covariates to predict for.
      example:
        variables:
          hba1c: 5.9
          sex: F
      properties:
        variables:
          type: object
          additionalProperties: {}
          description: A value for each of the model's covariates.
      required:
      - variables
    CrossValidation:
      type: object
      description: How well a model predicts subjects that it has not seen. Knots
        and smoothing parameters are chosen afresh in each fold.
      properties:
        auc:
          type: number
          format: double
          description: "For a binary outcome, the area under the ROC curve."
          nullable: true
        calibration:
          type: object
          allOf:
          - $ref: "#/components/schemas/RiskCalibration"
          description: "For a binary outcome, how well the held-out probabilities\
            \ match what happened."
          nullable: true
        folds:
          type: integer
          format: int32
          description: The number of folds.
        intervalCoverage:
          type: number
          format: double
          description: "For a continuous outcome, the share of held-out subjects inside\
            \ their 95 % prediction interval."
          nullable: true
        r2:
          type: number
          format: double
          description: 1 - the held-out squared error over the outcome's squared deviations
            from its mean. Below 0 is worse than that mean.
        r2ByRepeat:
          type: array
          description: "The R² of each split into folds. The scores are means over\
            \ them, and the calibration is the first one's. Null in older studies."
          items:
            type: number
            format: double
          nullable: true
        rmse:
          type: number
          format: double
          description: "The root mean squared held-out error; for a binary outcome,\
            \ the root of the Brier score."
      required:
      - folds
      - r2
      - rmse
    CurveGroup:
      type: object
      description: A group or cluster of subjects.
      properties:
        mean:
          type: array
          description: "Its mean quantile function, at the probabilities 0.005, 0.015\
            \ and so on."
          items:
            type: number
            format: double
        "n":
          type: integer
          format: int32
          description: Its size.
        name:
          type: string
          description: Its name.
        variance:
          type: number
          format: double
          description: Its mean squared Wasserstein distance from that.
      required:
      - mean
      - "n"
      - name
      - variance
    Curves:
      type: object
      description: Which quantile function of each subject a study compares.
      nullable: true
      properties:
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings of each subject to use, and the unit of the\
            \ results. Default: all, in mg/dL."
          nullable: true
        signal:
          type: string
          description: "The signal. Default: glucose."
          enum:
          - glucose
          - speed
          - acceleration
          - null
          nullable: true
        smoothing:
          type: object
          allOf:
          - $ref: "#/components/schemas/SmoothingOptions"
          description: How to smooth each trace.
          nullable: true
    DayMetrics:
      type: object
      description: One local day.
      properties:
        activePercent:
          type: number
          format: double
          description: The percentage of the day that readings cover.
        date:
          type: string
          format: date
          description: Its date.
        glucose:
          type: object
          allOf:
          - $ref: "#/components/schemas/GlucoseMetrics"
          description: Level and spread.
        ranges:
          type: object
          allOf:
          - $ref: "#/components/schemas/RangeMetrics"
          description: Time in the consensus ranges.
        readingCount:
          type: integer
          format: int32
          description: How many.
        targetRanges:
          type: object
          allOf:
          - $ref: "#/components/schemas/TargetRanges"
          description: Time against the cuts of the targets that were chosen.
      required:
      - activePercent
      - date
      - glucose
      - ranges
      - readingCount
      - targetRanges
    Deletion:
      type: object
      description: What a deletion did.
      properties:
        "n":
          type: integer
          format: int32
          description: How many treatments it deleted.
      required:
      - "n"
    DensityAxis:
      type: object
      description: One axis of a density's grid.
      properties:
        signal:
          type: string
          description: The signal.
          enum:
          - glucose
          - speed
          - acceleration
        unit:
          type: string
          description: Its unit.
        values:
          type: array
          description: "The grid's values, at equal steps."
          items:
            type: number
            format: double
      required:
      - signal
      - unit
      - values
    DensityResult:
      type: object
      description: "A kernel density of one, two or three signals. Its values times\
        \ the volume of a grid cell add up to 1."
      properties:
        axes:
          type: array
          description: The grid along each signal.
          items:
            $ref: "#/components/schemas/DensityAxis"
        bandwidth:
          type: array
          description: "The kernel's covariance matrix, in the units of the axes."
          items:
            type: array
            items:
              type: number
              format: double
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings of the period.
        values:
          type: array
          description: "The density at each grid point, with the last axis varying\
            \ fastest."
          items:
            type: number
            format: double
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - axes
      - bandwidth
      - provenance
      - trace
      - values
      - warnings
    Distances:
      type: object
      description: The Wasserstein distance between every pair of members.
      properties:
        distances:
          type: array
          description: The matrix.
          items:
            type: array
            items:
              type: number
              format: double
        leftOut:
          type: array
          description: The members that have no profile.
          items:
            $ref: "#/components/schemas/LeftOut"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        subjects:
          type: array
          description: "The members, in the order of the rows and columns."
          items:
            type: string
        unit:
          type: string
          description: The unit of the distances.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - distances
      - leftOut
      - provenance
      - subjects
      - unit
      - warnings
    DistributionModelRequest:
      type: object
      description: A distribution model to fit.
      example:
        covariates:
        - hba1c
        - sex
      properties:
        covariates:
          type: array
          description: "The variables to regress on: numbers, or categories."
          items:
            type: string
        curves:
          type: object
          allOf:
          - $ref: "#/components/schemas/Curves"
          description: What to explain.
          nullable: true
        seed:
          type: integer
          format: int64
          default: 1
          description: Fixes the folds. Default 1.
          nullable: true
      required:
      - covariates
    DistributionModelStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        crossValidatedR2:
          type: number
          format: double
          description: "The same on held-out subjects, over five folds; null if a\
            \ fold leaves the covariates collinear."
          nullable: true
        effects:
          type: object
          additionalProperties:
            type: array
            items:
              type: number
              format: double
          description: "For each covariate, or level of a category, the change in\
            \ each quantile for one unit."
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        id:
          type: string
          format: uuid
          description: Its id.
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        mean:
          type: array
          description: The quantile function at the covariates' means.
          items:
            type: number
            format: double
        "n":
          type: integer
          format: int32
          description: The number of subjects.
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        path:
          type: string
          description: Where to get it.
        probabilities:
          type: array
          description: "0.005, 0.015 and so on to 0.995."
          items:
            type: number
            format: double
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        r2:
          type: number
          format: double
          description: The share of the Wasserstein variance that is explained.
          nullable: true
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/DistributionSubject"
        unit:
          type: string
          description: The unit of the quantiles.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - cohort
      - created
      - effects
      - erasedSubjects
      - id
      - leftOut
      - mean
      - "n"
      - path
      - probabilities
      - provenance
      - subjects
      - unit
      - warnings
    DistributionPrediction:
      type: object
      description: The distribution that a model expects.
      properties:
        probabilities:
          type: array
          description: "0.005, 0.015 and so on to 0.995."
          items:
            type: number
            format: double
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        quantiles:
          type: array
          description: One for each probability.
          items:
            type: number
            format: double
        unit:
          type: string
          description: The unit of the quantiles.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - probabilities
      - provenance
      - quantiles
      - unit
      - warnings
    DistributionSubject:
      type: object
      description: One subject of a distribution model.
      properties:
        residual:
          type: number
          format: double
          description: The Wasserstein distance from their fitted distribution.
        subject:
          type: string
          description: Their id.
      required:
      - residual
      - subject
    DynamicsRequest:
      type: object
      description: A model and a constant input.
      example:
        input: 0.15
        parameters:
          a1: 0.0164
          a2: 0.0231
          lambda: 0.041
          setPointMmolL: 4.95
      properties:
        input:
          type: number
          format: double
          default: 0
          description: "The input F, in mmol/(litre min). Default 0."
          maximum: 2
          minimum: -2
          nullable: true
        parameters:
          type: object
          allOf:
          - $ref: "#/components/schemas/ModelParameters"
          description: The model.
      required:
      - parameters
    DynamicsResult:
      type: object
      description: "The equilibrium, its stability and the trapping region."
      properties:
        eigenvalues:
          type: array
          description: "Those of the Jacobian there, in 1/min."
          items:
            $ref: "#/components/schemas/Eigenvalue"
        equilibriumControl:
          type: number
          format: double
          description: The control u there.
        equilibriumExcess:
          type: number
          format: double
          description: The excess over the set point at which glucose settles.
        halfLifeMinutes:
          type: number
          format: double
          description: The time in which a small disturbance halves.
        netInput:
          type: number
          format: double
          description: "G: the input minus the basal rate A3."
        parameters:
          type: object
          allOf:
          - $ref: "#/components/schemas/ModelParameters"
          description: The model.
        periodMinutes:
          type: number
          format: double
          description: "The period of the oscillation, for a focus."
          nullable: true
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        stability:
          type: string
          description: Whether glucose settles directly or by a damped oscillation.
          enum:
          - NODE
          - FOCUS
        trappingRegion:
          type: object
          allOf:
          - $ref: "#/components/schemas/TrappingRegion"
          description: Where every solution ends up.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - eigenvalues
      - equilibriumControl
      - equilibriumExcess
      - halfLifeMinutes
      - netInput
      - parameters
      - provenance
      - stability
      - trappingRegion
      - warnings
    Eigenvalue:
      type: object
      description: An eigenvalue.
      properties:
        imaginary:
          type: number
          format: double
          description: Its imaginary part.
        real:
          type: number
          format: double
          description: Its real part.
      required:
      - imaginary
      - real
    EpisodeGroup:
      type: object
      description: The episodes of one kind.
      nullable: true
      properties:
        count:
          type: integer
          format: int32
          description: How many.
        items:
          type: array
          description: Each of them; left out of summaries and tables.
          items:
            $ref: "#/components/schemas/GlucoseEpisode"
          nullable: true
        perWeek:
          type: number
          format: double
          description: How many for each week of readings.
        totalMinutes:
          type: integer
          format: int32
          description: Their length together.
      required:
      - count
      - perWeek
      - totalMinutes
    EpisodeMeans:
      type: object
      description: "The means of the single episodes' fits, with bootstrap intervals."
      properties:
        a1:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: The proportional gain.
        a2:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: The integral gain.
        lambda:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: The inverse of the delay.
      required:
      - a1
      - a2
      - lambda
    EpisodeMetrics:
      type: object
      description: "Episodes of low and high glucose (Battelino et al. 2023). One\
        \ starts after 15 minutes in a row beyond its cut, and ends after 15 minutes\
        \ back, at a gap, or at the last reading."
      nullable: true
      properties:
        hyperExtended:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: "120 minutes or more in a row above 250 mg/dL. It ends at or\
            \ below 180, and on a grid at or below 250."
        hyperLevel1:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: "Above 180 mg/dL, level 2 included."
        hyperLevel1Only:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: Level 1 highs that hold no level 2 high.
        hyperLevel2:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: Above 250 mg/dL.
        hypoExtended:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: More than 120 minutes in a row below 70 mg/dL.
        hypoLevel1:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: "Below 70 mg/dL, level 2 included."
        hypoLevel1Only:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: Level 1 lows that hold no level 2 low.
        hypoLevel2:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: Below 54 mg/dL.
      required:
      - hyperExtended
      - hyperLevel1
      - hyperLevel1Only
      - hyperLevel2
      - hypoExtended
      - hypoLevel1
      - hypoLevel1Only
      - hypoLevel2
    Estimate:
      type: object
      description: An estimate with its 95 % interval.
      nullable: true
      properties:
        estimate:
          type: number
          format: double
          description: The estimate.
          nullable: true
        high:
          type: number
          format: double
          description: The upper end.
          nullable: true
        low:
          type: number
          format: double
          description: The lower end of the interval.
          nullable: true
    ExcludedMeal:
      type: object
      description: A meal that is not scored.
      properties:
        reason:
          type: string
          description: The first filter that it failed.
          enum:
          - OTHER_TYPE
          - NOT_COVERED
          - DISCORDANT
          - FLAT
          - NO_LABEL
        subject:
          type: string
          description: The subject's id.
        time:
          type: string
          format: date-time
          description: When it was logged.
      required:
      - reason
      - subject
      - time
    Exclusion:
      type: object
      description: "Readings that every analysis leaves out. They stay stored, and\
        \ count again once the exclusion is deleted."
      properties:
        created:
          type: string
          format: date-time
          description: When it was made.
        from:
          type: string
          format: date-time
          description: Its first instant.
        id:
          type: string
          format: uuid
          description: Its id.
        reason:
          type: string
          description: Why they are left out.
        sensor:
          type: string
          description: The sensor or family that it applies to; null for all.
          nullable: true
        to:
          type: string
          format: date-time
          description: The instant after its last.
      required:
      - created
      - from
      - id
      - reason
      - to
    ExclusionPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/Exclusion"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    ExclusionRequest:
      type: object
      description: Readings to leave out of every analysis.
      example:
        from: 2025-03-04T01:00:00Z
        reason: Lying on the sensor
        to: 2025-03-04T03:00:00Z
      properties:
        from:
          type: string
          format: date-time
          description: "The first instant, with its offset."
        reason:
          type: string
          description: "Why, in up to 500 characters. It is shown with results."
        sensor:
          type: string
          description: "A sensor, or a family such as dexcom. Default: all. Another\
            \ sensor's readings then take their place."
          nullable: true
        to:
          type: string
          format: date-time
          description: The instant after the last.
      required:
      - from
      - reason
      - to
    FileColumn:
      type: object
      description: "One column of a file, and what became of it."
      properties:
        name:
          type: string
          description: Its header or key; empty if it has none.
        number:
          type: integer
          format: int32
          description: "Its place in its table, from 1."
        role:
          type: string
          description: What it was taken to hold.
          enum:
          - TIME
          - DATE
          - GLUCOSE
          - OTHER_GLUCOSE
          - UNIT
          - KIND
          - SUBJECT
          - SENSOR
          - FLAG
          - CLOCK
          - CARBS
          - PROTEIN
          - FAT
          - FIBRE
          - MEAL_TYPE
          - FOOD
          - NOTE
          - PHOTO
          - STEPS
          - HEART_RATE
          - METS
          - INTENSITY
          - TREATMENT
          - IGNORED
        table:
          type: integer
          format: int32
          description: "Which of the tables that were read it belongs to, from 1."
      required:
      - name
      - number
      - role
      - table
    Finding:
      type: object
      description: Something about the quality of some readings.
      properties:
        code:
          type: string
          description: |-
            What kind of thing it is.

            - `DEVICE_CLOCK_CHANGED`: The device's clock was changed during the recording.
            - `SENSORS_DISAGREE`: Sensors that were worn together differ enough to change the result.
            - `IMPLAUSIBLE_READINGS`: Values were no glucose and were left out or converted, or glucose jumps as it cannot in a body.
            - `STRAY_DATE`: A few readings are dated far from the rest, and lie outside the default period.
            - `STUCK_SENSOR`: The sensor gave one value for hours.
            - `POSSIBLE_COMPRESSION_LOW`: A low at night has the shape that lying on the sensor gives.
            - `READINGS_EXCLUDED`: Readings are left out by a stored exclusion, or by skipFirstHours.
            - `OTHER_SENSORS`: Readings of a sensor that was worn together with the chosen one are left out.
            - `LOCAL_TIME_FROM_FILE`: Local days and nights follow a file's offsets, which differ from the subject's zone.
            - `GAP`: There are no readings for more than 45 minutes. It is a finding of quality, and never a warning.
            - `DAYS_IN_UTC`: No zone is known, so days and clock hours are in UTC.
            - `CLIPPED_READINGS`: Glucose was beyond the sensor's range for 1 % of the time or more.
            - `BELOW_CONSENSUS_MINIMUM`: The period is shorter than 14 days, or the sensor was active for under 70 % of it.
            - `SHORT_TRACE`: There are too few days for the method.
            - `MIXED_INTERVALS`: The sensors' intervals differ, on which speed and acceleration depend.
            - `TIME_ZONE_ASSUMED`: Clock times were read as UTC, because no zone was known.
            - `REPEATED_HOUR_ESTIMATED`: The two passes of a repeated stretch of clock time were told apart by the smoothest curve.
            - `UNREADABLE_ROWS`: Rows could not be read and are left out.
            - `UNREADABLE_MEALS`: Meals with an amount that is no number are left out.
            - `CONFLICTING_READINGS`: Readings of one file share a time and differ in value. The first of each is kept.
            - `DIFFERS_FROM_STORED`: Readings differ from stored ones at the same time. The stored ones stand.
            - `UNMARKED_SCANS`: The file does not tell scans from the sensor's own readings.
            - `TABLES_JOINED`: Several tables of readings were read as one.
            - `FILES_IGNORED`: Entries of an archive were not recognised.
            - `NO_HEADER`: The table has no header, and its last column was taken as glucose.
            - `GLUCOSE_ASSUMED`: Nothing says that the column which was taken as glucose is that.
            - `COLUMNS_IGNORED`: Columns that look like glucose, food or kinds of row were not used.
            - `TABLES_IGNORED`: Sheets or sections that may hold glucose or food were not used.
            - `MIXED_KINDS`: A column tells kinds of row apart with words that are not known.
            - `NOT_A_SENSOR`: Glucose values are too far apart to be a sensor's. They are left out, unless the client insisted.
            - `DATES_COUNTED`: The table has no dates, and days were counted at each midnight.
            - `WIDE_TABLE`: A column for each subject or time of day was taken as glucose.
            - `INCOMPLETE_MEALS`: Some items of a meal lack an amount, so its sum may be too low.
            - `EXTRACT_KEPT`: Of a large Apple Health export, only glucose and carbohydrate are kept as the original.
            - `UNIT_OVERRIDDEN`: The values were read in the unit that the client gave, against the file's.
            - `UNIT_INFERRED`: The file states no unit, and the size of its values settled it.
            - `ENCODING_ASSUMED`: The file is not Unicode, and was read as Windows-1252.
            - `INTERPOLATION_REMOVED`: Only the sensors' own readings of an interpolated series are kept.
            - `READ_BY_EARLIER_VERSION`: The file is already stored as an earlier version read it, and today's readers differ.
            - `DUPLICATE`: A FHIR resource is already held.
            - `ROWS_WITHOUT_SUBJECT`: Rows have no usable subject id and are left out.
            - `SUBJECTS_WITHOUT_READINGS`: Subjects have rows but no values.
            - `VARIABLES_WITHOUT_READINGS`: Subjects have variables but no readings in the files.
            - `MEALS_WITHOUT_READINGS`: Subjects have meals but no readings.
            - `MIXED_VARIABLE`: A variable holds both numbers and text.
            - `ERASED_MEANWHILE`: Subjects who were erased while the job was unfinished are left out.
            - `UPLOADS_CHANGED`: Reading uploads again changed what they hold.
            - `OUTSIDE_VALIDATED_POPULATION`: The method was validated only in adults without diabetes.
            - `EPISODES_REPEAT_THE_PRIOR`: One episode cannot identify the homeostasis parameters.
            - `MOSTLY_PRIOR`: A homeostasis parameter rests more on the prior than on the data.
            - `TROUGHS_ARE_WEAK_EVIDENCE`: Most troughs are lulls between meals, and say little about control.
            - `MANY_FLAGGED_EPISODES`: The homeostasis model describes the trace badly.
            - `OUTSIDE_MODEL_DOMAIN`: Simulated glucose falls to zero, where the model does not hold.
            - `LAST_PEAKS_ONLY`: Only the latest peaks were fitted.
            - `NO_ESTIMATES`: No member has enough episodes for an estimate.
            - `SUBJECTS_LEFT_OUT`: Members of the cohort could not be used.
            - `SUBJECTS_ERASED`: The study has lost subjects to erasure.
            - `MEALS_LEFT_OUT`: Meals lack a baseline or two hours of readings.
            - `MEALS_OVERLAP`: Test meals have another meal within two hours.
            - `NOT_A_CROSSOVER`: No subject had both a treatment and the control.
            - `ORDER_NOT_RANDOMISED`: Nearly everyone had a treatment and the control in the same order.
            - `EFFECT_VARIES`: A treatment's effect differs between people by more than the trial's model allows.
            - `FEW_EVENTS`: The rarer outcome occurs too seldom for stable estimates.
            - `SEPARATION`: The terms predict some outcomes perfectly.
            - `OVERFITTED`: The model does much worse on held-out subjects.
            - `CONSTANT_METRIC`: A metric is the same for every subject, and is left out of a rung.
            - `SAME_MENU`: The ratio model's evaluation holds only for people who eat like its cohort.
            - `OFF_MENU`: Meals are not known to come from the ratio model's training menu, so their intervals are wide.
            - `NO_DOSING_ADVICE`: A predicted rise knows nothing of insulin, and cannot choose a dose.
            - `INSULIN_TREATED`: The subject is treated with insulin, which a response model does not know of.
            - `LIGHTGBM_UNAVAILABLE`: The stack goes without LightGBM, whose library could not be loaded.
            - `TARGET_CHOSEN_IN_FOLDS`: The energy of fibre was chosen in each fold, so the scores are not comparable.
            - `NO_SKILL`: The predictions do not correlate with the truth on held-out subjects.
            - `TRAINING_SUBJECT`: The model was trained on this subject.
            - `OUTSIDE_TRAINING_RANGE`: The subject lies beyond the training subjects.
            - `OTHER_INTERVAL`: The sensor's interval differs from those in training.
            - `UNKNOWN_PARAMETER`: The route has no such query parameter, and ignored it.
          enum:
          - DEVICE_CLOCK_CHANGED
          - SENSORS_DISAGREE
          - IMPLAUSIBLE_READINGS
          - STRAY_DATE
          - STUCK_SENSOR
          - POSSIBLE_COMPRESSION_LOW
          - READINGS_EXCLUDED
          - OTHER_SENSORS
          - LOCAL_TIME_FROM_FILE
          - GAP
          - DAYS_IN_UTC
          - CLIPPED_READINGS
          - BELOW_CONSENSUS_MINIMUM
          - SHORT_TRACE
          - MIXED_INTERVALS
          - TIME_ZONE_ASSUMED
          - REPEATED_HOUR_ESTIMATED
          - UNREADABLE_ROWS
          - UNREADABLE_MEALS
          - CONFLICTING_READINGS
          - DIFFERS_FROM_STORED
          - UNMARKED_SCANS
          - TABLES_JOINED
          - FILES_IGNORED
          - NO_HEADER
          - GLUCOSE_ASSUMED
          - COLUMNS_IGNORED
          - TABLES_IGNORED
          - MIXED_KINDS
          - NOT_A_SENSOR
          - DATES_COUNTED
          - WIDE_TABLE
          - INCOMPLETE_MEALS
          - EXTRACT_KEPT
          - UNIT_OVERRIDDEN
          - UNIT_INFERRED
          - ENCODING_ASSUMED
          - INTERPOLATION_REMOVED
          - READ_BY_EARLIER_VERSION
          - DUPLICATE
          - ROWS_WITHOUT_SUBJECT
          - SUBJECTS_WITHOUT_READINGS
          - VARIABLES_WITHOUT_READINGS
          - MEALS_WITHOUT_READINGS
          - MIXED_VARIABLE
          - ERASED_MEANWHILE
          - UPLOADS_CHANGED
          - OUTSIDE_VALIDATED_POPULATION
          - EPISODES_REPEAT_THE_PRIOR
          - MOSTLY_PRIOR
          - TROUGHS_ARE_WEAK_EVIDENCE
          - MANY_FLAGGED_EPISODES
          - OUTSIDE_MODEL_DOMAIN
          - LAST_PEAKS_ONLY
          - NO_ESTIMATES
          - SUBJECTS_LEFT_OUT
          - SUBJECTS_ERASED
          - MEALS_LEFT_OUT
          - MEALS_OVERLAP
          - NOT_A_CROSSOVER
          - ORDER_NOT_RANDOMISED
          - EFFECT_VARIES
          - FEW_EVENTS
          - SEPARATION
          - OVERFITTED
          - CONSTANT_METRIC
          - SAME_MENU
          - OFF_MENU
          - NO_DOSING_ADVICE
          - INSULIN_TREATED
          - LIGHTGBM_UNAVAILABLE
          - TARGET_CHOSEN_IN_FOLDS
          - NO_SKILL
          - TRAINING_SUBJECT
          - OUTSIDE_TRAINING_RANGE
          - OTHER_INTERVAL
          - UNKNOWN_PARAMETER
        from:
          type: string
          format: date-time
          description: "The first reading that it concerns; of a gap, the reading\
            \ before it."
        meanDifference:
          type: number
          format: double
          description: "Of sensors that disagree: that sensor less the one in use,\
            \ in the unit of the response."
          nullable: true
        message:
          type: string
          description: "What it is, for people."
        sensor:
          type: string
          description: "The sensor that it is about, if it is about one of several."
          nullable: true
        to:
          type: string
          format: date-time
          description: "The last; of a gap, the reading after it."
      required:
      - code
      - from
      - message
      - to
    FittedEpisode:
      type: object
      description: "One peak or trough with the paper's fit, in mmol/L and minutes.\
        \ Its a1, a2 and lambda mostly repeat the prior."
      properties:
        a1:
          type: number
          format: double
          description: "The proportional gain, in litre/(min mmol)."
        a2:
          type: number
          format: double
          description: "The integral gain, in litre/(min mmol)."
        end:
          type: string
          format: date-time
          description: The time of its last.
        error:
          type: number
          format: double
          description: "The paper's E: squared residuals over squared excesses."
        flags:
          type: array
          description: "Reasons to distrust the fit: two tops, readings at the sensor's\
            \ limit, an error above 0.1, or an input near its bound of 2 mmol/(litre\
            \ min)."
          items:
            type: string
            enum:
            - MULTIMODAL
            - CLIPPED
            - POOR_FIT
            - IMPLAUSIBLE_INPUT
        input:
          type: object
          allOf:
          - $ref: "#/components/schemas/GaussianInput"
          description: The fitted input.
        kind:
          type: string
          description: Above or below the set point.
          enum:
          - PEAK
          - TROUGH
        lambda:
          type: number
          format: double
          description: "The inverse of the delay, in 1/min."
        posteriorOverPriorSd:
          type: object
          allOf:
          - $ref: "#/components/schemas/Shrinkage"
          description: What is left of the prior's uncertainty.
        readings:
          type: integer
          format: int32
          description: How many it has.
        setPointMmolL:
          type: number
          format: double
          description: "Its lowest reading, or the highest of a trough."
        start:
          type: string
          format: date-time
          description: "The time of its first reading, where t = 0."
      required:
      - a1
      - a2
      - end
      - error
      - flags
      - input
      - kind
      - lambda
      - posteriorOverPriorSd
      - readings
      - setPointMmolL
      - start
    FittedSubject:
      type: object
      description: One subject's part in a model.
      properties:
        fitted:
          type: number
          format: double
          description: The model's value for them.
        fold:
          type: integer
          format: int32
          description: "Their fold, from 0."
        heldOut:
          type: number
          format: double
          description: The prediction of the model that was trained without their
            fold.
        observed:
          type: number
          format: double
          description: Their outcome.
        subject:
          type: string
          description: Their id.
      required:
      - fitted
      - fold
      - heldOut
      - observed
      - subject
    GaussianInput:
      type: object
      description: The input F(t) = amplitude exp(-(t - centre)^2 / (2 width^2)).
      properties:
        amplitude:
          type: number
          format: double
          description: "Its height, in mmol/(litre min); negative for a trough."
        centreMinutes:
          type: number
          format: double
          description: "The time of its height, from the start."
        widthMinutes:
          type: number
          format: double
          description: Its standard deviation.
      required:
      - amplitude
      - centreMinutes
      - widthMinutes
    GlucodensityResult:
      type: object
      description: The quantile functions of a trace.
      properties:
        acceleration:
          type: object
          allOf:
          - $ref: "#/components/schemas/QuantileFunction"
          description: Those of its second.
        bandwidthMinutes:
          type: number
          format: double
          description: The bandwidth of the smoothing spline.
        glucose:
          type: object
          allOf:
          - $ref: "#/components/schemas/QuantileFunction"
          description: The quantiles of smoothed glucose.
        probabilities:
          type: array
          description: "0.005, 0.015 and so on to 0.995."
          items:
            type: number
            format: double
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        readingsUsed:
          type: integer
          format: int32
          description: How many of them lie in segments that are long enough to smooth.
        speed:
          type: object
          allOf:
          - $ref: "#/components/schemas/QuantileFunction"
          description: Those of its first derivative.
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings of the period.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - acceleration
      - bandwidthMinutes
      - glucose
      - probabilities
      - provenance
      - readingsUsed
      - speed
      - trace
      - unit
      - warnings
    GlucodensitySummary:
      type: object
      description: The quantile functions at a few probabilities.
      nullable: true
      properties:
        acceleration:
          type: object
          allOf:
          - $ref: "#/components/schemas/QuantileFunction"
          description: Those of its second.
        glucose:
          type: object
          allOf:
          - $ref: "#/components/schemas/QuantileFunction"
          description: The quantiles of smoothed glucose.
        probabilities:
          type: array
          description: The probabilities.
          items:
            type: number
            format: double
        speed:
          type: object
          allOf:
          - $ref: "#/components/schemas/QuantileFunction"
          description: Those of its first derivative.
      required:
      - acceleration
      - glucose
      - probabilities
      - speed
    GlucoseEpisode:
      type: object
      description: One low or high.
      properties:
        end:
          type: string
          format: date-time
          description: "Its first moment back, or the last before a gap or the end\
            \ of the trace."
        extreme:
          type: number
          format: double
          description: Its lowest or highest reading.
        minutes:
          type: integer
          format: int32
          description: "Its length, with each value standing for one interval."
        start:
          type: string
          format: date-time
          description: Its first moment beyond the cut.
      required:
      - end
      - extreme
      - minutes
      - start
    GlucoseMetrics:
      type: object
      description: The level and spread of glucose.
      properties:
        cv:
          type: number
          format: double
          description: The SD as a percentage of the mean.
          nullable: true
        ea1c:
          type: number
          format: double
          description: "Estimated HbA1c, in percent: (46.7 + mean mg/dL) / 28.7."
        ea1cMmolMol:
          type: number
          format: double
          description: "Estimated HbA1c in mmol/mol: 10.929 (percent - 2.15)."
        gmi:
          type: number
          format: double
          description: "The glucose management indicator, in percent: 3.31 + 0.02392\
            \ mean mg/dL."
        gmiMmolMol:
          type: number
          format: double
          description: "The GMI in mmol/mol: 12.71 + 4.70587 mean mmol/L (Bergenstal\
            \ et al. 2018)."
        iqr:
          type: number
          format: double
          description: The interquartile range.
        mad:
          type: number
          format: double
          description: 1.4826 times the median absolute deviation.
        max:
          type: number
          format: double
          description: The highest.
        mean:
          type: number
          format: double
          description: The mean.
        median:
          type: number
          format: double
          description: The median.
        min:
          type: number
          format: double
          description: The lowest reading.
        sd:
          type: number
          format: double
          description: The sample standard deviation.
          nullable: true
      required:
      - ea1c
      - ea1cMmolMol
      - gmi
      - gmiMmolMol
      - iqr
      - mad
      - max
      - mean
      - median
      - min
    GroupAgreement:
      type: object
      description: The agreement within a group of meals.
      properties:
        baseline:
          type: object
          allOf:
          - $ref: "#/components/schemas/Agreement"
          description: Of the baselines themselves.
        iauc:
          type: object
          allOf:
          - $ref: "#/components/schemas/Agreement"
          description: Of the areas above them.
        icmax:
          type: object
          allOf:
          - $ref: "#/components/schemas/Agreement"
          description: Of the peaks above them.
        meals:
          type: integer
          format: int32
          description: How many meals.
        name:
          type: string
          description: The group.
        sampleSizes:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/SampleSize"
          description: "For iAUC and iCmax against each baseline: iaucCgb, iaucAtMeal,\
            \ icmaxCgb and icmaxAtMeal. Empty if the group had no meal of the control."
        subjects:
          type: integer
          format: int32
          description: How many subjects ate them.
      required:
      - baseline
      - iauc
      - icmax
      - meals
      - name
      - sampleSizes
      - subjects
    GroupMember:
      type: object
      description: One subject of a group test.
      properties:
        group:
          type: string
          description: Their group.
        subject:
          type: string
          description: Their id.
      required:
      - group
      - subject
    GroupTestRequest:
      type: object
      description: A two-group test to run.
      example:
        groupBy: progressed
      properties:
        curves:
          type: object
          allOf:
          - $ref: "#/components/schemas/Curves"
          description: What to compare.
          nullable: true
        groupBy:
          type: string
          description: The variable that forms the groups.
        groups:
          type: array
          description: "The two values to compare, if it has more."
          items:
            type: string
          nullable: true
        permutations:
          type: integer
          format: int32
          default: 9999
          description: "How many, up to 100,000. Default 9999."
          maximum: 100000
          minimum: 19
          nullable: true
        seed:
          type: integer
          format: int64
          default: 1
          description: Fixes them. Default 1.
          nullable: true
      required:
      - groupBy
    GroupTestStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        distance:
          type: number
          format: double
          description: The Wasserstein distance between their means.
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        groupBy:
          type: string
          description: The variable that forms the groups.
        groups:
          type: array
          description: The two groups. One that erasures leave with fewer than three
            members is no longer listed.
          items:
            $ref: "#/components/schemas/CurveGroup"
        id:
          type: string
          format: uuid
          description: Its id.
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        pValue:
          type: number
          format: double
          description: (1 + exceedances) / (1 + permutations).
        path:
          type: string
          description: Where to get it.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        statistic:
          type: number
          format: double
          description: The energy statistic.
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/GroupMember"
        unit:
          type: string
          description: The unit of the quantiles and distances.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - cohort
      - created
      - distance
      - erasedSubjects
      - groupBy
      - groups
      - id
      - leftOut
      - pValue
      - path
      - provenance
      - statistic
      - subjects
      - unit
      - warnings
    HardScore:
      type: object
      description: The errors on meals unlike those of the training.
      nullable: true
      properties:
        halfWidth:
          type: number
          format: double
          description: The 90th percentile of the model's absolute errors.
        meanRmse:
          type: number
          format: double
          description: That of predicting the training meals' mean.
        "n":
          type: integer
          format: int32
          description: How many meals.
        nrmseRange:
          type: number
          format: double
          description: The RMSE over the range of the true ratios.
          nullable: true
        nrmseSd:
          type: number
          format: double
          description: The RMSE over their standard deviation.
          nullable: true
        r:
          type: number
          format: double
          description: Pearson's correlation with the true ratios.
          nullable: true
        rmse:
          type: number
          format: double
          description: The root mean squared error.
      required:
      - halfWidth
      - meanRmse
      - "n"
      - rmse
    HeldOutRise:
      type: object
      description: A meal with its prediction by the model that was trained without
        its subject.
      properties:
        fold:
          type: integer
          format: int32
          description: "The subject's fold, from 0."
        high:
          type: number
          format: double
          description: The upper end.
        low:
          type: number
          format: double
          description: The lower end of the 90 % interval.
        observed:
          type: number
          format: double
          description: Its rise.
        predicted:
          type: number
          format: double
          description: The prediction.
        subject:
          type: string
          description: The subject's id.
        time:
          type: string
          format: date-time
          description: When it began.
      required:
      - fold
      - high
      - low
      - observed
      - predicted
      - subject
      - time
    HomeostasisOptions:
      type: object
      description: How episodes are found and fitted.
      nullable: true
      properties:
        ends:
          type: string
          description: "Whether episodes end at the neighbouring extrema (default)\
            \ or at the inflection points, as the paper words it."
          enum:
          - EXTREMA
          - INFLECTIONS
          - null
          nullable: true
        fewestEpisodes:
          type: integer
          format: int32
          default: 5
          description: "With fewer peaks, or troughs, there is no subject-level estimate.\
            \ Default 5."
          maximum: 1000
          minimum: 3
          nullable: true
        fewestReadings:
          type: integer
          format: int32
          default: 6
          description: The fewest readings in an episode. Default 6.
          maximum: 100
          minimum: 5
          nullable: true
        jointPriorLogSd:
          type: number
          format: double
          default: 1.2
          description: "The SD, in logarithms, of the prior on the subject-level A1,\
            \ A2 and lambda. Default 1.2."
          maximum: 3
          minimum: 0.05
          nullable: true
        noiseMmolL:
          type: number
          format: double
          default: 0.2
          description: The sensor's noise at 15-minute readings. Default 0.2.
          maximum: 2
          minimum: 0.02
          nullable: true
        peakMmolL:
          type: number
          format: double
          default: 1.0
          description: How far a peak's top must stand above both its ends. Default
            1.0.
          maximum: 10
          minimum: 0.2
          nullable: true
        priorLogSd:
          type: number
          format: double
          default: 0.5
          description: "The SD, in logarithms, of the prior on a single episode's\
            \ A1, A2 and lambda. Default 0.5."
          maximum: 3
          minimum: 0.05
          nullable: true
        resamples:
          type: integer
          format: int32
          default: 1000
          description: "The number of bootstrap samples, up to 10,000. Default 1000."
          maximum: 10000
          minimum: 100
          nullable: true
        seed:
          type: integer
          format: int64
          default: 1
          description: Fixes them. Default 1.
          nullable: true
        smoothingMinutes:
          type: number
          format: double
          default: 15
          description: The SD of the Gaussian that smooths the trace before episodes
            are looked for. Default 15.
          maximum: 60
          minimum: 5
          nullable: true
        troughMmolL:
          type: number
          format: double
          default: 0.5
          description: How far a trough's bottom must lie below both. Default 0.5.
          maximum: 10
          minimum: 0.2
          nullable: true
        typicalInputLogSd:
          type: number
          format: double
          default: 0.5
          description: "How much the typical meal is taken to vary between subjects,\
            \ in logarithms. Default 0.5. A small value, as for a study with set meals,\
            \ makes the gains repeat better, and makes them depend on the size that\
            \ is assumed."
          maximum: 3
          minimum: 0.01
          nullable: true
    HomeostasisResult:
      type: object
      description: "The homeostasis model fitted to a trace, in the model's own units\
        \ of mmol/L and minutes."
      properties:
        absent:
          type: array
          description: "What is null, and why."
          items:
            $ref: "#/components/schemas/Absence"
        episodes:
          type: array
          description: "Every peak and trough, each fitted on its own as in the paper."
          items:
            $ref: "#/components/schemas/FittedEpisode"
        peaks:
          type: object
          allOf:
          - $ref: "#/components/schemas/ControlEstimate"
          description: The subject's control above the set point; null with too few
            peaks.
          nullable: true
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings of the period.
        troughs:
          type: object
          allOf:
          - $ref: "#/components/schemas/ControlEstimate"
          description: Their control below it; null with too few troughs.
          nullable: true
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - absent
      - episodes
      - provenance
      - trace
      - warnings
    HomeostasisStudyRequest:
      type: object
      description: A homeostasis study to run.
      example:
        compareBy:
        - hba1c
        - sex
      properties:
        compareBy:
          type: array
          description: "Variables to compare each parameter by: categories as groups,\
            \ numbers by rank correlation."
          items:
            type: string
          nullable: true
        options:
          type: object
          allOf:
          - $ref: "#/components/schemas/HomeostasisOptions"
          description: How episodes are found and fitted.
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings of each subject to use. Default: all."
          nullable: true
    HomeostasisSummary:
      type: object
      description: The homeostasis fit without its episodes.
      nullable: true
      properties:
        meanError:
          type: number
          format: double
          description: The mean of the paper's E over both.
        peakCount:
          type: integer
          format: int32
          description: How many peaks were found.
        peaks:
          type: object
          allOf:
          - $ref: "#/components/schemas/ControlEstimate"
          description: The subject's control above the set point; null with too few
            peaks.
          nullable: true
        troughCount:
          type: integer
          format: int32
          description: How many troughs.
        troughs:
          type: object
          allOf:
          - $ref: "#/components/schemas/ControlEstimate"
          description: Their control below it; null with too few troughs.
          nullable: true
      required:
      - meanError
      - peakCount
      - troughCount
    ImportPreview:
      type: object
      description: What an import would store.
      properties:
        files:
          type: array
          description: "What would be read, by the places that messages give."
          items:
            $ref: "#/components/schemas/PlannedFile"
        subjects:
          type: array
          description: "Who would be in the cohort, by id."
          items:
            $ref: "#/components/schemas/PlannedSubject"
        warnings:
          type: array
          description: What to check.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - files
      - subjects
      - warnings
    Increment:
      type: object
      description: "The two hours after a meal, measured from one baseline."
      nullable: true
      properties:
        baseline:
          type: number
          format: double
          description: The level that is measured from.
        iauc:
          type: number
          format: double
          description: "The area above it, in glucose times minutes."
        icmax:
          type: number
          format: double
          description: The highest glucose minus it.
      required:
      - baseline
      - iauc
      - icmax
    Job:
      type: object
      description: "Long work. Poll it until its status is SUCCEEDED, FAILED or CANCELLED."
      properties:
        created:
          type: string
          format: date-time
          description: When it was asked for.
        finished:
          type: string
          format: date-time
          description: When it ended.
          nullable: true
        id:
          type: string
          format: uuid
          description: Its id.
        kind:
          type: string
          description: What it does.
        problem:
          type: object
          allOf:
          - $ref: "#/components/schemas/Problem"
          description: Why it failed.
          nullable: true
        progress:
          type: number
          format: double
          description: "The share that is done, from 0 to 1."
        result:
          type: string
          description: "The path of what it made, once it has succeeded."
          nullable: true
        status:
          type: string
          description: Where it stands.
          enum:
          - QUEUED
          - RUNNING
          - SUCCEEDED
          - FAILED
          - CANCELLED
        warnings:
          type: array
          description: What it noticed about its input.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - created
      - id
      - kind
      - progress
      - status
      - warnings
    JobPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/Job"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    KernelModelRequest:
      type: object
      description: "A kernel model to train, on up to 1000 subjects."
      example:
        outcome: hba1c
      properties:
        curves:
          type: object
          allOf:
          - $ref: "#/components/schemas/Curves"
          description: What to regress on.
          nullable: true
        groupBy:
          type: string
          description: "A variable that is the same for one person's repeated recordings,\
            \ which then stay in one fold."
          nullable: true
        method:
          type: string
          default: KERNEL_RIDGE
          description: Default KERNEL_RIDGE.
          enum:
          - KERNEL
          - KERNEL_RIDGE
          - null
          nullable: true
        outcome:
          type: string
          description: The variable to predict.
        seed:
          type: integer
          format: int64
          default: 1
          description: Fixes the folds. Default 1.
          nullable: true
      required:
      - outcome
    KernelModelStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        bandwidth:
          type: number
          format: double
          description: "The SD of the Gaussian kernel, chosen by leaving one out."
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        id:
          type: string
          format: uuid
          description: Its id.
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        "n":
          type: integer
          format: int32
          description: The number of subjects.
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        outcome:
          type: string
          description: The variable that it predicts.
        path:
          type: string
          description: Where to get it.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        r2:
          type: number
          format: double
          description: "The cross-validated R², over five folds with both chosen afresh\
            \ in each."
        ridge:
          type: number
          format: double
          description: "The penalty of kernel ridge regression, chosen likewise."
          nullable: true
        rmse:
          type: number
          format: double
          description: The cross-validated root mean squared error.
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/KernelSubject"
        unit:
          type: string
          description: The unit of the quantiles and the bandwidth.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - bandwidth
      - cohort
      - created
      - erasedSubjects
      - id
      - leftOut
      - "n"
      - outcome
      - path
      - provenance
      - r2
      - rmse
      - subjects
      - unit
      - warnings
    KernelPrediction:
      type: object
      description: A kernel model's prediction.
      properties:
        predicted:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: "Their predicted outcome, with an interval from the 2.5th and\
            \ 97.5th percentiles of the held-out errors."
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        subject:
          type: string
          description: The subject's id.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - predicted
      - provenance
      - subject
      - warnings
    KernelSubject:
      type: object
      description: One subject of a kernel model.
      properties:
        heldOut:
          type: number
          format: double
          description: The prediction of the model that was trained without their
            fold.
        observed:
          type: number
          format: double
          description: Their outcome.
        quantiles:
          type: array
          description: Their quantile function.
          items:
            type: number
            format: double
        subject:
          type: string
          description: Their id.
      required:
      - heldOut
      - observed
      - quantiles
      - subject
    LadderRequest:
      type: object
      description: A ladder to fit.
      example:
        covariates:
        - age
        outcomes:
        - ogtt_2h
        repeats: 10
      properties:
        aboveRangeMgDl:
          type: number
          format: double
          default: 140
          description: The threshold of rung 2's time above range. Default 140.
          maximum: 400
          minimum: 70
          nullable: true
        covariates:
          type: array
          description: The variables of rung 1. One that is also an outcome is left
            out of that outcome's ladder.
          items:
            type: string
          nullable: true
        criterion:
          type: string
          default: REML
          description: How smoothing parameters are chosen. Default REML.
          enum:
          - REML
          - GCV
          - null
          nullable: true
        folds:
          type: integer
          format: int32
          default: 10
          description: The number of cross-validation folds. Default 10.
          maximum: 100
          minimum: 2
          nullable: true
        groupBy:
          type: string
          description: "A variable that is the same for one person's repeated recordings,\
            \ which then stay in one fold."
          nullable: true
        outcomes:
          type: array
          description: Up to ten variables to predict. Each uses the subjects who
            have it and the covariates.
          items:
            type: string
        repeats:
          type: integer
          format: int32
          default: 1
          description: "How often the subjects are split into folds afresh, up to\
            \ 50. Default 1. Take 10 for a result to quote, since one split can mislead."
          maximum: 50
          minimum: 1
          nullable: true
        seed:
          type: integer
          format: int64
          default: 1
          description: Fixes the folds and the intervals. Default 1.
          nullable: true
        selectSignals:
          type: boolean
          description: "Whether a penalty may remove a whole signal. The choice is\
            \ made afresh in each fold, and the p-values ignore it."
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings of each subject to use. Default: all."
          nullable: true
        smoothing:
          type: object
          allOf:
          - $ref: "#/components/schemas/SmoothingOptions"
          description: How to smooth each trace.
          nullable: true
      required:
      - outcomes
    LadderStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        id:
          type: string
          format: uuid
          description: Its id.
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        outcomes:
          type: array
          description: One ladder for each outcome.
          items:
            $ref: "#/components/schemas/OutcomeLadder"
        path:
          type: string
          description: Where to get it.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/LadderSubject"
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - cohort
      - created
      - erasedSubjects
      - id
      - leftOut
      - outcomes
      - path
      - provenance
      - subjects
      - warnings
    LadderSubject:
      type: object
      description: One subject's part in one outcome's ladder.
      properties:
        fold:
          type: integer
          format: int32
          description: "Their fold, from 0."
          nullable: true
        heldOut:
          type: array
          description: Each rung's prediction without their fold.
          items:
            type: number
            format: double
        observed:
          type: number
          format: double
          description: "Its value; null if they lack it or a covariate, and so are\
            \ not in that ladder."
          nullable: true
        outcome:
          type: string
          description: The variable.
        subject:
          type: string
          description: Their id.
      required:
      - heldOut
      - outcome
      - subject
    LeftOut:
      type: object
      description: A member of the cohort that could not be used.
      properties:
        reason:
          type: string
          description: Why not.
        subject:
          type: string
          description: Their id.
      required:
      - reason
      - subject
    LocalOffset:
      type: object
      description: A stretch in which a file shows how far its local clock was from
        UTC.
      properties:
        from:
          type: string
          format: date-time
          description: Its first instant.
        offset:
          type: string
          description: Such as +02:00.
        to:
          type: string
          format: date-time
          description: The instant after its last.
      required:
      - from
      - offset
      - to
    Meal:
      type: object
      description: "A meal, with its macronutrients where they are known."
      nullable: true
      properties:
        carbsGrams:
          type: number
          format: double
          description: "Total carbohydrate, fibre included."
          nullable: true
        fatGrams:
          type: number
          format: double
          description: Fat.
          nullable: true
        fibreGrams:
          type: number
          format: double
          description: Fibre.
          nullable: true
        note:
          type: string
          description: "Free text, up to 500 characters."
          nullable: true
        photoTime:
          type: string
          format: date-time
          description: When it was photographed.
          nullable: true
        proteinGrams:
          type: number
          format: double
          description: Protein.
          nullable: true
        time:
          type: string
          format: date-time
          description: "When it began, as logged."
        treatment:
          type: string
          description: "What it stands for in a trial, up to 100 characters."
          nullable: true
        type:
          type: string
          description: Which meal of the day it was.
          enum:
          - BREAKFAST
          - LUNCH
          - DINNER
          - SNACK
          - OTHER
          - null
          nullable: true
      required:
      - time
    MealBatch:
      type: object
      description: Meals to add.
      example:
        meals:
        - carbsGrams: 25
          fatGrams: 6
          fibreGrams: 2
          proteinGrams: 4
          time: 2025-03-10T16:00:00Z
          type: SNACK
      properties:
        meals:
          type: array
          description: "The meals, in any order."
          items:
            $ref: "#/components/schemas/Meal"
      required:
      - meals
    MealFlow:
      type: object
      description: "How many meals passed each filter, in order."
      properties:
        covered:
          type: integer
          format: int32
          description: Those with readings from half an hour before to three hours
            after.
        discordant:
          type: integer
          format: int32
          description: The scored meals on which two sensors differ by more than 18
            mg/dL.
        meals:
          type: integer
          format: int32
          description: All that were logged.
        notFlat:
          type: integer
          format: int32
          description: "Those that rise by 10 mg/dL and by 300 mg/dL min in the first\
            \ hour, and were not dropped as discordant."
        notFlatAtLoggedTime:
          type: integer
          format: int32
          description: Those that would pass the next filter without onset alignment.
        ofType:
          type: integer
          format: int32
          description: Those of the chosen types.
        scored:
          type: integer
          format: int32
          description: Those that also have a ratio.
      required:
      - covered
      - discordant
      - meals
      - notFlat
      - notFlatAtLoggedTime
      - ofType
      - scored
    MealPrediction:
      type: object
      description: One meal's predicted ratio.
      properties:
        actual:
          type: number
          format: double
          description: "Its ratio from the logged macronutrients, if any. The prediction\
            \ does not use it."
          nullable: true
        coverage:
          type: number
          format: double
          description: "The share of held-out meals that lay in such an interval.\
            \ Null where that was not measured, as for a flat response."
          nullable: true
        flags:
          type: array
          description: What makes the prediction less certain.
          items:
            type: string
            enum:
            - ONE_SENSOR
            - NO_CONTEXT
            - FEW_MEALS
            - DISCORDANT
            - FLAT
            - UNTRAINED_TYPE
            - OFF_MENU
        high:
          type: number
          format: double
          description: The upper end.
          nullable: true
        low:
          type: number
          format: double
          description: The lower end of the interval.
          nullable: true
        predicted:
          type: number
          format: double
          description: The share of its energy that comes from net carbohydrate; null
            if its response was not recorded.
          nullable: true
        reason:
          type: string
          description: Why there is none.
          nullable: true
        time:
          type: string
          format: date-time
          description: When it was logged.
      required:
      - flags
      - time
    MealPredictions:
      type: object
      description: The predicted ratios of a subject's meals.
      properties:
        level:
          type: number
          format: double
          description: The nominal coverage of the intervals.
        meals:
          type: array
          description: "One for each meal, in time order."
          items:
            $ref: "#/components/schemas/MealPrediction"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How they were made.
        subject:
          type: string
          description: Their id.
        warnings:
          type: array
          description: What limits the predictions.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - level
      - meals
      - provenance
      - subject
      - warnings
    MealQuestion:
      type: object
      description: Whose meals to predict.
      example:
        subject: demo-001
      properties:
        personalise:
          type: boolean
          description: Whether the subject's earlier labelled meals correct the later
            predictions.
          nullable: true
        sameMenu:
          type: boolean
          description: "Whether the subject eats the dishes of the training cohort.\
            \ Without it, only a meal that is logged as one of them gets the narrower\
            \ interval."
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings and meals to use. Each meal is compared with\
            \ the others in it. Default: all."
          nullable: true
        subject:
          type: string
          description: The id of a stored subject.
        time:
          type: string
          format: date-time
          description: "The time of one meal, stored or not. Default: every stored\
            \ meal of the selection."
          nullable: true
        type:
          type: string
          description: "The type of that meal, if it is not stored."
          enum:
          - BREAKFAST
          - LUNCH
          - DINNER
          - SNACK
          - OTHER
          - null
          nullable: true
      required:
      - subject
    MealResponse:
      type: object
      description: "The glucose response to one meal, from its logged time. A baseline\
        \ that the readings before the meal do not give is null."
      properties:
        atMeal:
          type: object
          allOf:
          - $ref: "#/components/schemas/Increment"
          description: Against the value at the meal.
          nullable: true
        carbsGrams:
          type: number
          format: double
          description: "Total carbohydrate, fibre included."
          nullable: true
        cgb:
          type: object
          allOf:
          - $ref: "#/components/schemas/Increment"
          description: Against the 24 h baseline.
          nullable: true
        fatGrams:
          type: number
          format: double
          description: Fat.
          nullable: true
        fibreGrams:
          type: number
          format: double
          description: Fibre.
          nullable: true
        halfHour:
          type: object
          allOf:
          - $ref: "#/components/schemas/Increment"
          description: Against the mean of the half hour before.
          nullable: true
        minutesToNextMeal:
          type: number
          format: double
          description: "When the next logged meal began, if within three hours."
          nullable: true
        minutesToPeak:
          type: number
          format: double
          description: When glucose is highest within two hours.
          nullable: true
        note:
          type: string
          description: "Free text, up to 500 characters."
          nullable: true
        photoTime:
          type: string
          format: date-time
          description: When it was photographed.
          nullable: true
        proteinGrams:
          type: number
          format: double
          description: Protein.
          nullable: true
        reason:
          type: string
          description: Why anything is missing.
          nullable: true
        recoveryMinutes:
          type: number
          format: double
          description: When it is first back at the half hour's mean after its peak;
            null if not within three hours.
          nullable: true
        shape:
          type: object
          allOf:
          - $ref: "#/components/schemas/ResponseShape"
          description: The shape of the three hours.
          nullable: true
        time:
          type: string
          format: date-time
          description: "When it began, as logged."
        treatment:
          type: string
          description: "What it stands for in a trial, up to 100 characters."
          nullable: true
        twoPoint:
          type: object
          allOf:
          - $ref: "#/components/schemas/Increment"
          description: Against the mean of that and the value five minutes earlier.
          nullable: true
        type:
          type: string
          description: Which meal of the day it was.
          enum:
          - BREAKFAST
          - LUNCH
          - DINNER
          - SNACK
          - OTHER
          - null
          nullable: true
      required:
      - time
    MealResponses:
      type: object
      description: The responses to a period's meals.
      properties:
        meals:
          type: array
          description: "One for each meal, in time order."
          items:
            $ref: "#/components/schemas/MealResponse"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings of the period.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - meals
      - provenance
      - trace
      - unit
      - warnings
    Meals:
      type: object
      description: "A subject's meals, in time order."
      properties:
        items:
          type: array
          description: The meals.
          items:
            $ref: "#/components/schemas/Meal"
        next:
          type: string
          description: "Always null: the period's meals come as one page."
          nullable: true
      required:
      - items
    MemberControl:
      type: object
      description: One subject's fit.
      properties:
        episodes:
          type: array
          description: Their episodes. They are served by the study's own route for
            them.
          items:
            $ref: "#/components/schemas/FittedEpisode"
          nullable: true
        meanMmolL:
          type: number
          format: double
          description: Their mean glucose.
        peaks:
          type: object
          allOf:
          - $ref: "#/components/schemas/ControlEstimate"
          description: Their control above the set point; null with too few peaks.
          nullable: true
        sdMmolL:
          type: number
          format: double
          description: Its SD. Null in older studies.
          nullable: true
        subject:
          type: string
          description: Their id.
        troughs:
          type: object
          allOf:
          - $ref: "#/components/schemas/ControlEstimate"
          description: Their control below it; null with too few troughs.
          nullable: true
      required:
      - meanMmolL
      - subject
    MemberMetrics:
      type: object
      description: One member's metrics. A member without readings has only an id
        and a reason.
      properties:
        absent:
          type: array
          description: "What is null, and why."
          items:
            $ref: "#/components/schemas/Absence"
        attention:
          type: object
          allOf:
          - $ref: "#/components/schemas/Attention"
          description: Why to look at them first.
        episodes:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeMetrics"
          description: Lows and highs; null if the readings are too sparse to show
            any.
          nullable: true
        glucose:
          type: object
          allOf:
          - $ref: "#/components/schemas/GlucoseMetrics"
          description: Level and spread.
        inRangeChange:
          type: object
          allOf:
          - $ref: "#/components/schemas/RangeChange"
          description: How their time in range has changed; null with fewer than five
            days now or before.
          nullable: true
        intervals:
          type: object
          allOf:
          - $ref: "#/components/schemas/MetricIntervals"
          description: How far the main metrics may lie from their long-run values;
            null with too few days.
          nullable: true
        lastReading:
          type: string
          format: date-time
          description: The time of their last reading in the period.
          nullable: true
        ranges:
          type: object
          allOf:
          - $ref: "#/components/schemas/RangeMetrics"
          description: Time in ranges.
        risk:
          type: object
          allOf:
          - $ref: "#/components/schemas/RiskMetrics"
          description: Indices of risk and control.
        subject:
          type: string
          description: Their id.
        sufficiency:
          type: object
          allOf:
          - $ref: "#/components/schemas/Sufficiency"
          description: Whether there is enough data.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        variability:
          type: object
          allOf:
          - $ref: "#/components/schemas/VariabilityMetrics"
          description: How glucose moves.
        warnings:
          type: array
          description: "What limits their metrics. As CSV, the codes."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - absent
      - attention
      - subject
      - unit
      - warnings
    MemberRereadings:
      type: object
      description: A member's uploads that have been read again.
      properties:
        subject:
          type: string
          description: Their id.
        uploads:
          type: array
          description: "The reports, each with what its last rereading changed."
          items:
            $ref: "#/components/schemas/UploadReport"
      required:
      - subject
      - uploads
    MemberRereadingsPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/MemberRereadings"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    MetricIntervals:
      type: object
      description: 95 % intervals that allow for variation from day to day. They do
        not allow for a sensor's own bias.
      nullable: true
      properties:
        above140:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: Above 140.
        above180:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: Above 180.
        above250:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: Above 250.
        below54:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: Of the time below 54 mg/dL.
        below70:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: Below 70.
        cv:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: Of the CV.
        gmi:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: "Of the GMI, in percent."
        inRange:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: From 70 to 180.
        inTightRange:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: From 70 to 140.
        mean:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: Of mean glucose.
      required:
      - above140
      - above180
      - above250
      - below54
      - below70
      - cv
      - gmi
      - inRange
      - inTightRange
      - mean
    Metrics:
      type: object
      description: The consensus and variability metrics of a period.
      properties:
        episodes:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeMetrics"
          description: Lows and highs; null if the readings are too sparse to show
            any.
          nullable: true
        glucose:
          type: object
          allOf:
          - $ref: "#/components/schemas/GlucoseMetrics"
          description: Level and spread.
        intervals:
          type: object
          allOf:
          - $ref: "#/components/schemas/MetricIntervals"
          description: How far the main metrics may lie from their long-run values;
            null with too few days.
          nullable: true
        ranges:
          type: object
          allOf:
          - $ref: "#/components/schemas/RangeMetrics"
          description: Time in ranges.
        risk:
          type: object
          allOf:
          - $ref: "#/components/schemas/RiskMetrics"
          description: Indices of risk and control.
        sufficiency:
          type: object
          allOf:
          - $ref: "#/components/schemas/Sufficiency"
          description: Whether there is enough data.
        variability:
          type: object
          allOf:
          - $ref: "#/components/schemas/VariabilityMetrics"
          description: How glucose moves.
      required:
      - glucose
      - ranges
      - risk
      - sufficiency
      - variability
    MetricsResult:
      type: object
      description: The metrics of a subject.
      properties:
        absent:
          type: array
          description: "What is null, and why."
          items:
            $ref: "#/components/schemas/Absence"
        day:
          type: object
          allOf:
          - $ref: "#/components/schemas/PartMetrics"
          description: The daytime readings; null if there are none.
          nullable: true
        days:
          type: array
          description: Each local day that has readings.
          items:
            $ref: "#/components/schemas/DayMetrics"
        episodes:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeMetrics"
          description: Lows and highs; null if the readings are too sparse to show
            any.
          nullable: true
        glucose:
          type: object
          allOf:
          - $ref: "#/components/schemas/GlucoseMetrics"
          description: Level and spread.
        intervals:
          type: object
          allOf:
          - $ref: "#/components/schemas/MetricIntervals"
          description: How far the main metrics may lie from their long-run values;
            null with too few days.
          nullable: true
        night:
          type: object
          allOf:
          - $ref: "#/components/schemas/PartMetrics"
          description: The night's readings; null if there are none.
          nullable: true
        population:
          type: string
          description: Whose targets were applied.
          enum:
          - STANDARD
          - PREGNANCY
          - CUSTOM
          - OLDER_OR_HIGH_RISK
        previous:
          type: object
          allOf:
          - $ref: "#/components/schemas/PreviousPeriod"
          description: The period of the same length just before.
          nullable: true
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        ranges:
          type: object
          allOf:
          - $ref: "#/components/schemas/RangeMetrics"
          description: Time in ranges.
        risk:
          type: object
          allOf:
          - $ref: "#/components/schemas/RiskMetrics"
          description: Indices of risk and control.
        sufficiency:
          type: object
          allOf:
          - $ref: "#/components/schemas/Sufficiency"
          description: Whether there is enough data.
        targetEpisodes:
          type: object
          allOf:
          - $ref: "#/components/schemas/TargetEpisodes"
          description: The episodes beyond those cuts; null when episodes is.
          nullable: true
        targetRanges:
          type: object
          allOf:
          - $ref: "#/components/schemas/TargetRanges"
          description: The time against the cuts of those targets.
        targets:
          type: array
          description: "Each target, met or missed."
          items:
            $ref: "#/components/schemas/Target"
        timeZone:
          type: string
          description: "The zone of days and clock hours; if it changes within the\
            \ period, the last."
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings of the period.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        variability:
          type: object
          allOf:
          - $ref: "#/components/schemas/VariabilityMetrics"
          description: How glucose moves.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - absent
      - days
      - glucose
      - population
      - provenance
      - ranges
      - risk
      - sufficiency
      - targetRanges
      - targets
      - timeZone
      - trace
      - unit
      - variability
      - warnings
    ModelComparison:
      type: object
      description: "Four models fitted to the same peaks, each with a Gaussian input\
        \ and next to no prior."
      properties:
        models:
          type: array
          description: The models side by side.
          items:
            $ref: "#/components/schemas/ModelScore"
        peaks:
          type: integer
          format: int32
          description: How many peaks were fitted.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings of the period.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - models
      - peaks
      - provenance
      - trace
      - warnings
    ModelParameters:
      type: object
      description: The parameters of the model.
      properties:
        a1:
          type: number
          format: double
          description: "The proportional gain, in litre/(min mmol)."
        a2:
          type: number
          format: double
          description: "The integral gain, in litre/(min mmol)."
        lambda:
          type: number
          format: double
          description: "The inverse of the delay, in 1/min."
        setPointMmolL:
          type: number
          format: double
          description: The set point.
      required:
      - a1
      - a2
      - lambda
      - setPointMmolL
    ModelScore:
      type: object
      description: How well one model fits.
      properties:
        best:
          type: integer
          format: int32
          description: The number of peaks on which it has the least error.
        equations:
          type: string
          description: "Its equations, for the excess e over the set point s."
        meanError:
          type: number
          format: double
          description: The mean of the paper's E.
        medianError:
          type: number
          format: double
          description: The median.
        model:
          type: string
          description: Which.
          enum:
          - HOMEOSTASIS
          - ACKERMAN
          - BERGMAN
          - PALUMBO
        parameters:
          type: integer
          format: int32
          description: "How many constants it has, beside the three of the input."
      required:
      - best
      - equations
      - meanError
      - medianError
      - model
      - parameters
    NewReading:
      type: object
      description: One sensor reading.
      properties:
        clipped:
          type: string
          description: The side on which glucose was beyond the sensor's range.
          enum:
          - LOW
          - HIGH
          - null
          nullable: true
        newWearPeriod:
          type: boolean
          description: True on the first reading of a new sensor.
          nullable: true
        time:
          type: string
          format: date-time
          description: "When it was taken, with its offset."
        value:
          type: number
          format: double
          description: "Glucose; for a clipped reading, the sensor's limit."
      required:
      - time
      - value
    NextTrial:
      type: object
      description: "How large a trial must be to detect a fall from the control's\
        \ mean. The SDs are estimates, so allow for more, and for those who drop out."
      properties:
        alpha:
          type: number
          format: double
          description: The one-sided level.
        crossover:
          type: integer
          format: int32
          description: "The people in a crossover with one visit for each of two treatments,\
            \ from the residual SD; null if the mean is not positive."
          nullable: true
        fall:
          type: number
          format: double
          description: "The fall, as a share of that mean."
        parallel:
          type: object
          allOf:
          - $ref: "#/components/schemas/SampleSize"
          description: "Two groups, from the mean and SD of the subjects' mean responses\
            \ to the control."
        power:
          type: number
          format: double
          description: The power.
      required:
      - alpha
      - fall
      - parallel
      - power
    NightscoutEntry:
      type: object
      description: A sensor reading in Nightscout's form.
      properties:
        _id:
          type: string
          description: A digest of its time and sensor.
        date:
          type: integer
          format: int64
          description: Its time in epoch milliseconds.
        dateString:
          type: string
          format: date-time
          description: The same in UTC.
        device:
          type: string
          description: The sensor's name here.
        sgv:
          type: integer
          format: int64
          description: Glucose in whole mg/dL.
        type:
          type: string
          description: Always sgv.
      required:
      - _id
      - date
      - dateString
      - device
      - sgv
      - type
    OffMenu:
      type: object
      description: How a ratio model does beyond its cohort's menu. The subjects are
        always held out too.
      nullable: true
      properties:
        coverage:
          type: number
          format: double
          description: The share of the free choices inside that interval; null without
            them.
          nullable: true
        dishes:
          type: array
          description: "The dishes that many of the cohort ate, by their grams of\
            \ carbohydrate, protein, fat and any fibre. Empty if no labels repeat."
          items:
            type: string
        freeChoice:
          type: object
          allOf:
          - $ref: "#/components/schemas/HardScore"
          description: "On labelled meals that are not on the menu, also of untrained\
            \ types but for snacks; null with fewer than 30."
          nullable: true
        halfWidth:
          type: number
          format: double
          description: "The half width of the interval of a meal that is not known\
            \ to be on the menu: the wider of those two, and without free choices\
            \ at least 0.35."
        menuShare:
          type: number
          format: double
          description: The share of the scored meals that are one of them.
        newDishes:
          type: object
          allOf:
          - $ref: "#/components/schemas/HardScore"
          description: "On those meals, by models that had seen neither the subject\
            \ nor the dish; null with fewer than four dishes."
          nullable: true
      required:
      - dishes
      - halfWidth
      - menuShare
    OutcomeLadder:
      type: object
      description: The ladder of one outcome.
      properties:
        conclusion:
          type: string
          description: "What the held-out errors support, in one sentence. Null in\
            \ older ladders."
          nullable: true
        event:
          type: string
          description: "For a binary outcome, the value whose probability is predicted."
          nullable: true
        family:
          type: string
          description: "BINOMIAL if it has two values, or else GAUSSIAN."
          enum:
          - GAUSSIAN
          - BINOMIAL
        meanAndSd:
          type: object
          allOf:
          - $ref: "#/components/schemas/Rung"
          description: "The model to beat: the covariates with the mean and SD of\
            \ glucose. Null if they hold those already, and in older ladders."
          nullable: true
        outcome:
          type: string
          description: The variable.
        rungs:
          type: array
          description: The five models.
          items:
            $ref: "#/components/schemas/Rung"
        warnings:
          type: array
          description: What limits them.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - family
      - outcome
      - rungs
      - warnings
    OutcomeModelRequest:
      type: object
      description: A model to train.
      example:
        covariates:
        - age
        - sex
        criterion: REML
        outcome: ogtt_2h
        repeats: 10
        signals:
        - glucose
        - speed
      properties:
        covariates:
          type: array
          description: "Variables that enter linearly: numbers, or categories."
          items:
            type: string
          nullable: true
        criterion:
          type: string
          default: REML
          description: How smoothing parameters are chosen. Default REML.
          enum:
          - REML
          - GCV
          - null
          nullable: true
        family:
          type: string
          default: GAUSSIAN
          description: "Default GAUSSIAN. BINOMIAL needs an outcome with two values,\
            \ of which the higher or affirmative one is the event."
          enum:
          - GAUSSIAN
          - BINOMIAL
          - null
          nullable: true
        folds:
          type: integer
          format: int32
          default: 10
          description: The number of cross-validation folds. Default 10.
          maximum: 100
          minimum: 2
          nullable: true
        groupBy:
          type: string
          description: "A variable that is the same for one person's repeated recordings,\
            \ which then stay in one fold."
          nullable: true
        outcome:
          type: string
          description: The variable to predict.
        repeats:
          type: integer
          format: int32
          default: 1
          description: "How often the subjects are split into folds afresh, up to\
            \ 50. Default 1. Take 10 for a result to quote, since one split can mislead."
          maximum: 50
          minimum: 1
          nullable: true
        seed:
          type: integer
          format: int64
          default: 1
          description: Fixes the folds. Default 1.
          nullable: true
        selectSignals:
          type: boolean
          description: "Whether a penalty may remove a whole signal. The choice is\
            \ made afresh in each fold, and the p-values ignore it."
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings of each subject to use. Default: all."
          nullable: true
        signals:
          type: array
          description: "The quantile functions that enter; possibly none. Default:\
            \ glucose."
          items:
            type: string
            enum:
            - glucose
            - speed
            - acceleration
          nullable: true
        smoothing:
          type: object
          allOf:
          - $ref: "#/components/schemas/SmoothingOptions"
          description: How to smooth each trace.
          nullable: true
      required:
      - outcome
    OutcomeModelStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        adjustedR2:
          type: number
          format: double
          description: 1 - (RSS / (n - edf)) / var(outcome).
        coefficients:
          type: array
          description: The intercept and the covariates.
          items:
            $ref: "#/components/schemas/Coefficient"
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        crossValidation:
          type: object
          allOf:
          - $ref: "#/components/schemas/CrossValidation"
          description: How well it predicts subjects that it has not seen.
        edf:
          type: number
          format: double
          description: "The effective degrees of freedom, the intercept included."
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        event:
          type: string
          description: "For a binary outcome, the value whose probability is predicted."
          nullable: true
        family:
          type: string
          description: The outcome's distribution.
          enum:
          - GAUSSIAN
          - BINOMIAL
        gcvScore:
          type: number
          format: double
          description: "n D / (n - edf)^2, where D is the residual sum of squares,\
            \ or the deviance of a binary outcome."
        id:
          type: string
          format: uuid
          description: Its id.
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        logLikelihood:
          type: number
          format: double
          description: "At the fitted values, with the maximum-likelihood variance."
          nullable: true
        "n":
          type: integer
          format: int32
          description: The number of subjects.
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        outcome:
          type: string
          description: The variable that it predicts.
        path:
          type: string
          description: Where to get it.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        scale:
          type: number
          format: double
          description: The residual variance; 1 for a binary outcome.
        signals:
          type: array
          description: Its distributional terms.
          items:
            $ref: "#/components/schemas/SignalTerm"
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/FittedSubject"
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - adjustedR2
      - coefficients
      - cohort
      - created
      - crossValidation
      - edf
      - erasedSubjects
      - family
      - gcvScore
      - id
      - leftOut
      - "n"
      - outcome
      - path
      - provenance
      - scale
      - signals
      - subjects
      - warnings
    OutcomePrediction:
      type: object
      description: A model's prediction for a subject.
      properties:
        high:
          type: number
          format: double
          description: The upper end.
        level:
          type: number
          format: double
          description: The interval's nominal coverage. The model's crossValidation
            gives the coverage that was measured.
        low:
          type: number
          format: double
          description: "The lower end of the interval: for a new observation, or for\
            \ a binary outcome for the probability."
        otherInterval:
          type: boolean
          description: Whether the sensor's interval differs from those of the training
            subjects.
        outcome:
          type: string
          description: The variable predicted.
        outsideTrainingRange:
          type: boolean
          description: Whether a covariate or quantile lies beyond those that the
            model was trained on.
        predicted:
          type: number
          format: double
          description: "Its expected value, or for a binary outcome the probability\
            \ of the event."
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        standardError:
          type: number
          format: double
          description: "Of the expected value, or of the log odds."
        subject:
          type: string
          description: Their id.
        warnings:
          type: array
          description: What limits the prediction.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - high
      - level
      - low
      - otherInterval
      - outcome
      - outsideTrainingRange
      - predicted
      - provenance
      - standardError
      - subject
      - warnings
    OutcomeQuestion:
      type: object
      description: Whom to predict for.
      example:
        subject: demo-001
      properties:
        level:
          type: number
          format: double
          default: 0.95
          description: The coverage of the interval. Default 0.95.
          maximum: 0.999
          minimum: 0.5
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which of their readings to use. Default: all."
          nullable: true
        subject:
          type: string
          description: The id of a stored subject.
      required:
      - subject
    ParameterDistribution:
      type: object
      description: One parameter across a cohort.
      properties:
        comparisons:
          type: array
          description: How it relates to each variable that was asked for.
          items:
            $ref: "#/components/schemas/VariableComparison"
        cv:
          type: number
          format: double
          description: The SD as a percentage of the mean; null for a logarithm.
          nullable: true
        kind:
          type: string
          description: Of the peaks or of the troughs.
          enum:
          - PEAK
          - TROUGH
        mean:
          type: number
          format: double
          description: Its mean.
        median:
          type: number
          format: double
          description: Its median.
        "n":
          type: integer
          format: int32
          description: How many subjects have it.
        normality:
          type: object
          allOf:
          - $ref: "#/components/schemas/ShapiroWilk"
          description: The Shapiro-Wilk test; null with fewer than three subjects.
          nullable: true
        parameter:
          type: string
          description: "Which: from the joint fit, or as episodeMeans the paper's\
            \ mean of single episodes."
        qqNormal:
          type: array
          description: "The x of the Q-Q plot: the normal scores of the ranks."
          items:
            type: number
            format: double
        qqSample:
          type: array
          description: "Its y: the standardised values, in rising order."
          items:
            type: number
            format: double
        sd:
          type: number
          format: double
          description: Its standard deviation.
          nullable: true
      required:
      - comparisons
      - kind
      - mean
      - median
      - "n"
      - parameter
      - qqNormal
      - qqSample
    ParameterGroup:
      type: object
      description: A parameter in one group.
      properties:
        mean:
          type: number
          format: double
          description: The parameter's mean.
        median:
          type: number
          format: double
          description: Its median.
        "n":
          type: integer
          format: int32
          description: Its size.
        name:
          type: string
          description: The group.
      required:
      - mean
      - median
      - "n"
      - name
    PartMetrics:
      type: object
      description: The main metrics of some of the readings.
      nullable: true
      properties:
        glucose:
          type: object
          allOf:
          - $ref: "#/components/schemas/GlucoseMetrics"
          description: Level and spread.
        ranges:
          type: object
          allOf:
          - $ref: "#/components/schemas/RangeMetrics"
          description: Time in the consensus ranges.
        readingCount:
          type: integer
          format: int32
          description: How many.
        targetRanges:
          type: object
          allOf:
          - $ref: "#/components/schemas/TargetRanges"
          description: Time against the cuts of the targets that were chosen.
      required:
      - glucose
      - ranges
      - readingCount
      - targetRanges
    PlannedFile:
      type: object
      description: "One file, or one entry of a zip."
      properties:
        columns:
          type: array
          description: "Their columns, with the role of each."
          items:
            $ref: "#/components/schemas/FileColumn"
        formats:
          type: array
          description: "What its tables of readings, meals and activity were recognised\
            \ as."
          items:
            type: string
            enum:
            - DEXCOM_CLARITY
            - LIBREVIEW
            - LIBRE_DESKTOP
            - CARELINK
            - IPRO
            - NIGHTSCOUT
            - TIDEPOOL
            - EVERSENSE
            - LINGO
            - XDRIP
            - GLOOKO
            - DIASEND
            - SIBIONICS
            - JUGGLUCO
            - APPLE_HEALTH
            - CGMACROS
            - GENERIC_TABLE
            - MEAL_TABLE
            - ACTIVITY_TABLE
            - JSON_BATCH
            - FHIR
            - NIGHTSCOUT_BATCH
        place:
          type: string
          description: "Which of the files and entries it is, from 1."
        subjects:
          type: array
          description: Whose data it holds.
          items:
            type: string
        variables:
          type: array
          description: The names of its variables.
          items:
            type: string
        warnings:
          type: array
          description: The first of each kind that its uploads would have.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - columns
      - formats
      - place
      - subjects
      - variables
      - warnings
    PlannedSubject:
      type: object
      description: What one subject would get.
      properties:
        id:
          type: string
          description: With the prefix.
        meals:
          type: integer
          format: int32
          description: Their meals.
        readings:
          type: integer
          format: int32
          description: "Their sensor readings, before duplicates are removed."
        standing:
          type: string
          description: Whether they are stored already. One who is outside the cohort
            fails the import unless merge is set.
          enum:
          - NEW
          - IN_COHORT
          - OUTSIDE_COHORT
        variables:
          type: integer
          format: int32
          description: How many variables.
      required:
      - id
      - meals
      - readings
      - standing
      - variables
    PreviousPeriod:
      type: object
      description: "The period before, and the change since."
      nullable: true
      properties:
        change:
          type: object
          additionalProperties:
            type: number
            format: double
          description: "This period's value minus that one's, for mean, gmi, cv, below70,\
            \ inRange, above180 and gri."
        changeIntervals:
          type: object
          allOf:
          - $ref: "#/components/schemas/MetricIntervals"
          description: The 95 % intervals of the changes. One that holds 0 may be
            no more than variation from day to day.
          nullable: true
        episodes:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeMetrics"
          description: Lows and highs; null if the readings are too sparse to show
            any.
          nullable: true
        from:
          type: string
          format: date-time
          description: Its first instant.
        glucose:
          type: object
          allOf:
          - $ref: "#/components/schemas/GlucoseMetrics"
          description: Level and spread.
        intervals:
          type: object
          allOf:
          - $ref: "#/components/schemas/MetricIntervals"
          description: How far the main metrics may lie from their long-run values;
            null with too few days.
          nullable: true
        ranges:
          type: object
          allOf:
          - $ref: "#/components/schemas/RangeMetrics"
          description: Time in ranges.
        risk:
          type: object
          allOf:
          - $ref: "#/components/schemas/RiskMetrics"
          description: Indices of risk and control.
        sufficiency:
          type: object
          allOf:
          - $ref: "#/components/schemas/Sufficiency"
          description: Whether there is enough data.
        to:
          type: string
          format: date-time
          description: The instant after its last.
        variability:
          type: object
          allOf:
          - $ref: "#/components/schemas/VariabilityMetrics"
          description: How glucose moves.
        warnings:
          type: array
          description: "What limits its metrics, and so the change."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - change
      - from
      - glucose
      - ranges
      - risk
      - sufficiency
      - to
      - variability
      - warnings
    Problem:
      type: object
      description: An RFC 9457 problem document.
      example:
        code: AMBIGUOUS_DATE_ORDER
        detail: "The dates can be read day first or month first, and nothing in the\
          \ file says which. Set dateOrder to DMY or MDY."
        line: 3
        status: 422
        title: Unprocessable Content
        type: urn:glucoscope:problem:ambiguous-date-order
      nullable: true
      properties:
        code:
          type: string
          description: A stable name for the cause.
          enum:
          - INVALID_REQUEST
          - UNAUTHENTICATED
          - FORBIDDEN
          - NOT_FOUND
          - METHOD_NOT_ALLOWED
          - NOT_ACCEPTABLE
          - UNSUPPORTED_MEDIA_TYPE
          - SUBJECT_EXISTS
          - UPLOAD_CONFLICT
          - IDEMPOTENCY_CONFLICT
          - JOB_FINISHED
          - MULTIPLE_MATCHES
          - LIMIT_EXCEEDED
          - UNKNOWN_FORMAT
          - MALFORMED_FILE
          - UNREADABLE_ROWS
          - NO_READINGS
          - AMBIGUOUS_DATE_ORDER
          - AMBIGUOUS_UNIT
          - AMBIGUOUS_COLUMN
          - AMBIGUOUS_NUMBER
          - UNIT_MISMATCH
          - CONFLICTING_READINGS
          - MULTIPLE_SUBJECTS
          - INSUFFICIENT_DATA
          - UNKNOWN_SENSOR
          - UNKNOWN_VARIABLE
          - UNSUITABLE_VARIABLE
          - CONSTANT_OUTCOME
          - COLLINEAR_COVARIATES
          - TOO_MANY_JOBS
          - RATE_LIMITED
          - OVERLOADED
          - DATABASE_UNAVAILABLE
          - IDENTITY_PROVIDER_UNAVAILABLE
          - INTERNAL_ERROR
          - STORAGE_UNAVAILABLE
          - IDENTIFIER_MISMATCH
        column:
          type: integer
          format: int32
          description: "For a file, the column at fault, from 1."
          nullable: true
        detail:
          type: string
          description: "The cause, and where possible the remedy."
        line:
          type: integer
          format: int32
          description: "For a file, the line at fault, from 1."
          nullable: true
        status:
          type: integer
          format: int32
          description: The HTTP status.
        title:
          type: string
          description: The HTTP status in words.
        type:
          type: string
          description: A URI for the kind of problem.
      required:
      - code
      - detail
      - status
      - title
      - type
    Provenance:
      type: object
      description: "How a result was made. The same method, version, parameters and\
        \ input give the same result."
      properties:
        inputDigest:
          type: string
          description: A SHA-256 digest of the data that it ran on.
        method:
          type: string
          description: The method's name.
        parameters:
          type: object
          additionalProperties: {}
          description: "The values that were used, defaults included."
        version:
          type: integer
          format: int32
          description: "Its version, which rises whenever its results change."
      required:
      - inputDigest
      - method
      - parameters
      - version
    Quality:
      type: object
      description: What is known about the quality of a period's readings. A finding
        never removes a reading; an exclusion does.
      properties:
        findings:
          type: array
          description: In time order.
          items:
            $ref: "#/components/schemas/Finding"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        trace:
          type: object
          allOf:
          - $ref: "#/components/schemas/TraceInfo"
          description: The readings of the period.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: "One for each kind of finding but gaps, as in every result\
            \ on these readings."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - findings
      - provenance
      - trace
      - unit
      - warnings
    QuantileFunction:
      type: object
      description: The distribution of one signal.
      properties:
        quantiles:
          type: array
          description: One for each probability.
          items:
            type: number
            format: double
        unit:
          type: string
          description: Its unit.
      required:
      - quantiles
      - unit
    RangeChange:
      type: object
      description: "How time in range, 70 to 180 mg/dL, has changed. With from, the\
        \ period is set against the one of the same length before it. Without, the\
        \ latest 14 days are set against the 14 before."
      nullable: true
      properties:
        interval:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: Its 95 % interval. One that holds 0 may be no more than variation
            from day to day.
        points:
          type: number
          format: double
          description: "The change, in percentage points."
      required:
      - interval
      - points
    RangeMetrics:
      type: object
      description: "The percentage of time in the consensus ranges. The names give\
        \ the cuts in mg/dL, whatever the unit of the response."
      properties:
        above140:
          type: number
          format: double
          description: Above 140 mg/dL (7.8 mmol/L).
        above180:
          type: number
          format: double
          description: "Above 180 mg/dL (10.0 mmol/L), very high included."
        above250:
          type: number
          format: double
          description: Above 250 mg/dL (13.9 mmol/L).
        below54:
          type: number
          format: double
          description: Below 54 mg/dL (3.0 mmol/L).
        below70:
          type: number
          format: double
          description: "Below 70 mg/dL (3.9 mmol/L), very low included."
        inRange:
          type: number
          format: double
          description: "From 70 to 180 mg/dL (3.9 to 10.0 mmol/L), both included."
        inTightRange:
          type: number
          format: double
          description: From 70 to 140 mg/dL (3.9 to 7.8 mmol/L).
      required:
      - above140
      - above180
      - above250
      - below54
      - below70
      - inRange
      - inTightRange
    Rank:
      type: object
      description: A subject's place in one measure.
      properties:
        interval:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: "Its 95 % interval, for the size of the cohort alone."
        measure:
          type: string
          description: Its path in the subject's own results.
        median:
          type: number
          format: double
          description: Their median.
        members:
          type: integer
          format: int32
          description: How many other members have the measure.
        percentile:
          type: number
          format: double
          description: "The percentage of the other members whose value is lower,\
            \ with equal ones counting half."
        value:
          type: number
          format: double
          description: The subject's value.
      required:
      - interval
      - measure
      - median
      - members
      - percentile
      - value
    RatioCalibration:
      type: object
      description: True against predicted ratios.
      properties:
        bins:
          type: array
          description: The bins.
          items:
            $ref: "#/components/schemas/CalibrationBin"
        ece:
          type: number
          format: double
          description: "The mean absolute difference between the two, over ten bins\
            \ of equal size."
        intercept:
          type: number
          format: double
          description: Of the same line; 0 is ideal.
          nullable: true
        mce:
          type: number
          format: double
          description: The largest such difference.
        slope:
          type: number
          format: double
          description: Of the line through true against predicted; 1 is ideal.
          nullable: true
      required:
      - bins
      - ece
      - mce
    ReadOptions:
      type: object
      description: What the client said about a file.
      properties:
        allowSparse:
          type: boolean
          description: Whether readings count as a sensor's however far apart they
            are.
          nullable: true
        columns:
          type: object
          additionalProperties:
            type: string
          description: "The columns that were named for roles, each by its name or\
            \ by its number from 1."
        dateOrder:
          type: string
          description: The order of its dates.
          enum:
          - DMY
          - MDY
          - YMD
          - null
          nullable: true
        sensor:
          type: string
          description: The name for its sensor.
          nullable: true
        sensorKind:
          type: string
          description: What the column of kinds says in the sensor's rows.
          nullable: true
        sourceUnit:
          type: string
          description: The unit of its glucose.
          enum:
          - mg/dL
          - mmol/L
          - null
          nullable: true
        startDate:
          type: string
          format: date
          description: "The first day, or day 0, of a table without dates."
          nullable: true
        subjectsInHeader:
          type: boolean
          description: Whether each column of numbers is one subject's glucose.
          nullable: true
      required:
      - columns
    Reading:
      type: object
      description: One sensor reading.
      properties:
        clipped:
          type: string
          description: "Present if glucose was beyond the sensor's range, so that\
            \ the value is its limit."
          enum:
          - LOW
          - HIGH
          - null
          nullable: true
        newWearPeriod:
          type: boolean
          description: Present on the first reading after a declared sensor change.
          nullable: true
        preliminary:
          type: boolean
          description: Present if its sender may still replace it.
          nullable: true
        sensor:
          type: string
          description: The sensor that took it.
        time:
          type: string
          format: date-time
          description: When it was taken.
        value:
          type: number
          format: double
          description: Glucose.
      required:
      - sensor
      - time
      - value
    ReadingBatch:
      type: object
      description: Readings to append. The batch is taken whole or not at all.
      example:
        readings:
        - time: 2025-03-17T00:00:00Z
          value: 96
        - time: 2025-03-17T00:05:00Z
          value: 98
        sensor: dexcom
        unit: mg/dL
      properties:
        readings:
          type: array
          description: "The readings, in any order."
          items:
            $ref: "#/components/schemas/NewReading"
        sensor:
          type: string
          description: A name for the sensor. Default cgm. Give sensors that are worn
            together different names.
          nullable: true
        unit:
          type: string
          description: "The unit of the values. Default: the one in the query, or\
            \ else mg/dL."
          enum:
          - mg/dL
          - mmol/L
          - null
          nullable: true
      required:
      - readings
    ReadingPage:
      type: object
      description: "A page of readings, in time order and then by sensor."
      properties:
        items:
          type: array
          description: The readings.
          items:
            $ref: "#/components/schemas/Reading"
        next:
          type: string
          description: The cursor of the next page; null on the last. As CSV it is
            in the Link header.
          nullable: true
        unit:
          type: string
          description: The unit of the values.
          enum:
          - mg/dL
          - mmol/L
      required:
      - items
      - unit
    Recipe:
      type: object
      description: "Everything that decides a model, apart from the data."
      properties:
        dropDiscordant:
          type: boolean
          description: Whether a meal on which two sensors disagree is left out.
        fibreKcalPerGram:
          type: number
          format: double
          description: "The energy of fibre in the ratio's denominator; null to choose\
            \ 0, 1 or 2 within each fold."
          nullable: true
        fusion:
          type: string
          description: How two sensors are weighed.
          enum:
          - RMSE
          - VARIANCE
          - EQUAL
        mealTypes:
          type: array
          description: The meals that are used.
          items:
            type: string
            enum:
            - BREAKFAST
            - LUNCH
            - DINNER
            - SNACK
            - OTHER
        preset:
          type: string
          description: The features and learners.
          enum:
          - PAPER
          - BEST
          - QUICK
        seed:
          type: integer
          format: int64
          description: Fixes the folds and the learners.
      required:
      - dropDiscordant
      - fusion
      - mealTypes
      - preset
      - seed
    Rereading:
      type: object
      description: What reading an upload's file again changed in it.
      nullable: true
      properties:
        changed:
          type: boolean
          description: Whether anything that it holds is different. Its warnings can
            be new even if not.
        mealsBefore:
          type: integer
          format: int32
          description: How many meals it held.
        mealsChanged:
          type: integer
          format: int32
          description: How many meals are gone or new.
        meanMgDlBefore:
          type: number
          format: double
          description: The mean of its readings before.
          nullable: true
        readingsAfter:
          type: integer
          format: int32
          description: How many it holds.
        readingsBefore:
          type: integer
          format: int32
          description: How many readings it held.
        readingsGone:
          type: integer
          format: int32
          description: "Of those it held, how many it no longer has at that time with\
            \ that value, under any sensor."
        readingsNew:
          type: integer
          format: int32
          description: "Of those it holds, how many it did not have so."
        sensorsBefore:
          type: array
          description: The names of its sensors before.
          items:
            type: string
        time:
          type: string
          format: date-time
          description: When it was read again.
      required:
      - changed
      - mealsBefore
      - mealsChanged
      - readingsAfter
      - readingsBefore
      - readingsGone
      - readingsNew
      - sensorsBefore
      - time
    ResponseEvaluation:
      type: object
      description: "How well a response model does on people whom it has not seen,\
        \ over five folds by subject. It learns from each one's earlier meals as it\
        \ would in use."
      properties:
        byInputs:
          type: object
          additionalProperties:
            $ref: "#/components/schemas/RiseScore"
          description: "The score of each model, on the meals that have what it needs."
        carbsAndOffset:
          type: object
          allOf:
          - $ref: "#/components/schemas/RiseScore"
          description: The score of a model of carbohydrate with a personal offset.
        coverage:
          type: number
          format: double
          description: The share inside their 90 % interval.
        firstMeals:
          type: object
          allOf:
          - $ref: "#/components/schemas/RiseScore"
          description: The score on meals with fewer than three earlier ones to learn
            from.
        gainOverRival:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: "How much lower the RMSE is than that model's, with an interval\
            \ from resampling subjects."
        meanRmse:
          type: number
          format: double
          description: The error of predicting the training subjects' mean.
        meanWidth:
          type: number
          format: double
          description: The mean width of that interval.
        "n":
          type: integer
          format: int32
          description: How many meals.
        r:
          type: number
          format: double
          description: Pearson's correlation with what was observed.
          nullable: true
        rmse:
          type: number
          format: double
          description: The root mean squared error.
      required:
      - byInputs
      - carbsAndOffset
      - coverage
      - firstMeals
      - gainOverRival
      - meanRmse
      - meanWidth
      - "n"
      - rmse
    ResponseModelRequest:
      type: object
      description: A response model to train.
      example:
        selection:
          sensor: dexcom
      properties:
        seed:
          type: integer
          format: int64
          default: 1
          description: Fixes the folds. Default 1.
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings and meals to use, and the unit of the scores.\
            \ Default: all, in mg/dL."
          nullable: true
    ResponseModelStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        evaluation:
          type: object
          allOf:
          - $ref: "#/components/schemas/ResponseEvaluation"
          description: How well it does on people whom it has not seen.
        id:
          type: string
          format: uuid
          description: Its id.
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        path:
          type: string
          description: Where to get it.
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        subjectCount:
          type: integer
          format: int32
          description: How many people it was trained on.
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/HeldOutRise"
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - cohort
      - created
      - erasedSubjects
      - evaluation
      - id
      - leftOut
      - path
      - provenance
      - subjectCount
      - subjects
      - unit
      - warnings
    ResponseShape:
      type: object
      description: "The shape of the three hours after a meal, measured from the mean\
        \ of the half hour before it. Areas are in glucose times minutes, and slopes\
        \ in glucose per minute."
      nullable: true
      properties:
        auc:
          type: number
          format: double
          description: "The area, with dips counted against it."
        halfLifeMinutes:
          type: number
          format: double
          description: From the peak until it has halved; null if that takes beyond
            the three hours.
          nullable: true
        halfWidthMinutes:
          type: number
          format: double
          description: "How long the peak stays above half its height, within the\
            \ three hours."
        iauc0To60:
          type: number
          format: double
          description: The area above the baseline in the first hour.
        iauc120To180:
          type: number
          format: double
          description: That in the third.
        iauc60To120:
          type: number
          format: double
          description: That in the second.
        lateRatio:
          type: number
          format: double
          description: The third hour's share of the area above the baseline.
        lateSlope:
          type: number
          format: double
          description: Over the third hour.
        minutesToPeak:
          type: number
          format: double
          description: When it comes.
        peak:
          type: number
          format: double
          description: The highest rise.
        rise120:
          type: number
          format: double
          description: At two.
        rise180:
          type: number
          format: double
          description: At three.
        rise60:
          type: number
          format: double
          description: The rise at one hour.
        slope0To30:
          type: number
          format: double
          description: The slope over the first half hour.
        slope30To60:
          type: number
          format: double
          description: Over the second.
      required:
      - auc
      - halfWidthMinutes
      - iauc0To60
      - iauc120To180
      - iauc60To120
      - lateRatio
      - lateSlope
      - minutesToPeak
      - peak
      - rise120
      - rise180
      - rise60
      - slope0To30
      - slope30To60
    RisePrediction:
      type: object
      description: "One meal's rise: the highest glucose within two hours, over the\
        \ mean of the half hour before."
      properties:
        earlierMeals:
          type: integer
          format: int32
          description: How many of the subject's meals it has learnt from.
        high:
          type: number
          format: double
          description: The upper end.
          nullable: true
        inputs:
          type: string
          description: What the prediction had to go on.
          enum:
          - EVERYTHING
          - CARBS_ONLY
          - NO_RECENT_READINGS
          - CARBS_ONLY_NO_RECENT_READINGS
          - null
          nullable: true
        low:
          type: number
          format: double
          description: The lower end of the 90 % interval.
          nullable: true
        observed:
          type: number
          format: double
          description: What the readings show; null if they do not cover it yet. The
            prediction does not use it.
          nullable: true
        outsideTrainingRange:
          type: array
          description: The inputs in which the meal lies beyond the training meals.
          items:
            type: string
            enum:
            - CARBS
            - PROTEIN
            - FAT
            - MEAN_GLUCOSE
            - GLUCOSE_SD
        predicted:
          type: number
          format: double
          description: What was to be expected when it began.
          nullable: true
        reason:
          type: string
          description: Why there is no prediction.
          nullable: true
        time:
          type: string
          format: date-time
          description: When it begins.
      required:
      - earlierMeals
      - outsideTrainingRange
      - time
    RisePredictions:
      type: object
      description: The predicted rises after a subject's meals. They are no advice
        on insulin or any other medicine.
      properties:
        level:
          type: number
          format: double
          description: The nominal coverage of the intervals.
        meals:
          type: array
          description: "One for each meal, in time order."
          items:
            $ref: "#/components/schemas/RisePrediction"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How they were made.
        subject:
          type: string
          description: Their id.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the predictions.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - level
      - meals
      - provenance
      - subject
      - unit
      - warnings
    RiseQuestion:
      type: object
      description: Whose meals to predict.
      example:
        planned:
          carbsGrams: 60
          time: 2025-03-17T07:30:00Z
        subject: demo-001
      properties:
        planned:
          type: object
          allOf:
          - $ref: "#/components/schemas/Meal"
          description: "A meal to predict in place of the logged ones. It needs its\
            \ time and carbohydrate, and is not stored."
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings and meals to learn from, and the unit. Default:\
            \ all, from the model's sensor if the subject has it."
          nullable: true
        subject:
          type: string
          description: The id of a stored subject.
      required:
      - subject
    RiseScore:
      type: object
      description: "The errors of some predictions, in the unit of glucose."
      properties:
        coverage:
          type: number
          format: double
          description: The share inside their 90 % interval.
        meanWidth:
          type: number
          format: double
          description: The mean width of that interval.
        "n":
          type: integer
          format: int32
          description: How many meals.
        r:
          type: number
          format: double
          description: Pearson's correlation with what was observed.
          nullable: true
        rmse:
          type: number
          format: double
          description: The root mean squared error.
      required:
      - coverage
      - meanWidth
      - "n"
      - rmse
    RiskCalibration:
      type: object
      description: Held-out probabilities against outcomes.
      nullable: true
      properties:
        bins:
          type: array
          description: "Fifths of the subjects, by predicted probability."
          items:
            $ref: "#/components/schemas/CalibrationBin"
        intercept:
          type: number
          format: double
          description: Of the same regression.
        slope:
          type: number
          format: double
          description: "Of a logistic regression of the outcome on the predicted log\
            \ odds: 1 is ideal, and less means too confident."
      required:
      - bins
      - intercept
      - slope
    RiskMetrics:
      type: object
      description: Indices of risk and of control. They are defined on mg/dL and do
        not change with the unit of the response.
      properties:
        adrr:
          type: number
          format: double
          description: The average daily risk range.
        cogi:
          type: number
          format: double
          description: "The continuous glucose monitoring index, from 0 to 100; higher\
            \ is better (Leelarathna et al. 2020)."
          nullable: true
        grade:
          type: number
          format: double
          description: The glycaemic risk assessment diabetes equation (Hill et al.
            2007).
        gradeEu:
          type: number
          format: double
          description: That from 70 to 140 mg/dL.
          nullable: true
        gradeHyper:
          type: number
          format: double
          description: That from above 140 mg/dL.
          nullable: true
        gradeHypo:
          type: number
          format: double
          description: The percentage of GRADE that comes from readings below 70 mg/dL.
          nullable: true
        gri:
          type: number
          format: double
          description: "The glycemia risk index, from 0 to 100 (Klonoff et al. 2023)."
        hbgi:
          type: number
          format: double
          description: The high blood glucose index.
        hyperIndex:
          type: number
          format: double
          description: "The mean of max(G - 140, 0)^1.1 / 30."
        hypoIndex:
          type: number
          format: double
          description: "The mean of max(80 - G, 0)^2 / 30 (Rodbard 2009)."
        igc:
          type: number
          format: double
          description: "The index of glycemic control: their sum."
        jIndex:
          type: number
          format: double
          description: 0.001 (mean + SD)^2 (Wojcicki 1995).
          nullable: true
        lbgi:
          type: number
          format: double
          description: The low blood glucose index (Kovatchev et al. 2006).
        mValue:
          type: number
          format: double
          description: The mean of 1000 |log10(G / 90)|^3 (Schlichtkrull et al. 1965).
        pgs:
          type: number
          format: double
          description: The personal glycemic state (Hirsch et al. 2017).
          nullable: true
      required:
      - adrr
      - grade
      - gri
      - hbgi
      - hyperIndex
      - hypoIndex
      - igc
      - lbgi
      - mValue
    RowCounts:
      type: object
      description: "What became of every row below the header: total = read + duplicate\
        \ + otherKinds + skipped."
      properties:
        duplicate:
          type: integer
          format: int32
          description: "Rows whose reading was already held, or stands in the file\
            \ twice."
        otherKinds:
          type: object
          additionalProperties:
            type: integer
            format: int32
          description: "Rows that hold something else, by kind. Meals and activity\
            \ are kept; none enters the trace."
        read:
          type: integer
          format: int32
          description: Rows that gave a new reading.
        skipped:
          type: integer
          format: int32
          description: "Rows without a value, or that could not be read."
        skippedRows:
          type: array
          description: The first hundred of those.
          items:
            $ref: "#/components/schemas/SkippedRow"
        total:
          type: integer
          format: int32
          description: Rows that are not blank.
      required:
      - duplicate
      - otherKinds
      - read
      - skipped
      - skippedRows
      - total
    Rung:
      type: object
      description: One model of a ladder. The intervals come from resampling subjects'
        held-out errors and the repeats. With one repeat they leave out the luck of
        the split.
      nullable: true
      properties:
        adjustedR2:
          type: number
          format: double
          description: 1 - (RSS / (n - edf)) / var(outcome).
        coefficients:
          type: array
          description: The intercept and the covariates.
          items:
            $ref: "#/components/schemas/Coefficient"
        crossValidation:
          type: object
          allOf:
          - $ref: "#/components/schemas/CrossValidation"
          description: How well it predicts subjects that it has not seen.
        edf:
          type: number
          format: double
          description: "The effective degrees of freedom, the intercept included."
        gainOverCovariates:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: Its cross-validated R² minus that of rung 1.
          nullable: true
        gainOverMeanAndSd:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: Its cross-validated R² minus that of the model of mean and
            SD.
          nullable: true
        gainOverPrevious:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: Its cross-validated R² minus that of the rung before.
          nullable: true
        gcvScore:
          type: number
          format: double
          description: "n D / (n - edf)^2, where D is the residual sum of squares,\
            \ or the deviance of a binary outcome."
        logLikelihood:
          type: number
          format: double
          description: "At the fitted values, with the maximum-likelihood variance."
          nullable: true
        "n":
          type: integer
          format: int32
          description: The number of subjects.
        rung:
          type: integer
          format: int32
          description: From 1 to 5; 0 for the model of mean and SD.
        scale:
          type: number
          format: double
          description: The residual variance; 1 for a binary outcome.
        terms:
          type: string
          description: What it holds.
      required:
      - adjustedR2
      - coefficients
      - crossValidation
      - edf
      - gcvScore
      - "n"
      - rung
      - scale
      - terms
    SampleSize:
      type: object
      description: "The size of a trial that detects a fall in a response, by a two-sample\
        \ t-test."
      properties:
        exact:
          type: number
          format: double
          description: "The solution for each group's size, as R's power.t.test gives\
            \ it; null if the mean is not positive."
          nullable: true
        mean:
          type: number
          format: double
          description: The response's mean.
        perGroup:
          type: integer
          format: int32
          description: "That, rounded up."
          nullable: true
        sd:
          type: number
          format: double
          description: Its standard deviation.
          nullable: true
      required:
      - mean
    ScoredMeal:
      type: object
      description: A meal with its prediction by the model that was trained without
        its subject.
      properties:
        actual:
          type: number
          format: double
          description: Its ratio.
        discordant:
          type: boolean
          description: Whether two sensors differ on it by more than 18 mg/dL.
        fold:
          type: integer
          format: int32
          description: "The subject's fold, from 0."
        onset:
          type: string
          format: date-time
          description: When its response is taken to begin.
        predicted:
          type: number
          format: double
          description: The prediction.
        stratum:
          type: string
          description: The subject's band of HbA1c. Null in older models.
          enum:
          - BELOW_5_7
          - FROM_5_7
          - FROM_6_5
          - UNKNOWN
          - null
          nullable: true
        subject:
          type: string
          description: The subject's id.
        time:
          type: string
          format: date-time
          description: When it was logged.
        type:
          type: string
          description: Which meal of the day it was.
          enum:
          - BREAKFAST
          - LUNCH
          - DINNER
          - SNACK
          - OTHER
      required:
      - actual
      - discordant
      - fold
      - onset
      - predicted
      - subject
      - time
      - type
    Selection:
      type: object
      description: "Which readings to analyse, and in which unit to answer."
      nullable: true
      properties:
        from:
          type: string
          description: "The start of the period: an RFC 3339 time, or a date in the\
            \ subject's zone. Default: the first reading."
          nullable: true
        sensor:
          type: string
          description: "A sensor, or a family such as dexcom. Default: the one covering\
            \ the most time, filled in by the others where it has no readings."
          nullable: true
        skipFirstHours:
          type: number
          format: double
          default: 0
          description: "Leaves out so many hours, up to 72, at the start of each sensor's\
            \ wear, when it is least accurate. Default 0."
          maximum: 72
          minimum: 0
          nullable: true
        to:
          type: string
          description: "Its end: a time, which is left out, or a date, which is included.\
            \ Default: the last reading."
          nullable: true
        unit:
          type: string
          default: mg/dL
          description: The unit of glucose in the response. Default mg/dL.
          enum:
          - mg/dL
          - mmol/L
          - null
          nullable: true
    SensorHolding:
      type: object
      description: The readings held of one sensor.
      properties:
        firstDay:
          type: string
          format: date
          description: The UTC day of the first.
        lastDay:
          type: string
          format: date
          description: The UTC day of the last.
        readings:
          type: integer
          format: int64
          description: How many.
        sensor:
          type: string
          description: "Its name, for the sensor parameter: the device's family, and\
            \ a digest of its serial number if the file gave one."
      required:
      - firstDay
      - lastDay
      - readings
      - sensor
    ShapiroWilk:
      type: object
      description: "The Shapiro-Wilk test of normality, by Royston's approximation\
        \ (Applied Statistics, remark AS R94, 1995)."
      nullable: true
      properties:
        pValue:
          type: number
          format: double
          description: The chance of so low a statistic from a normal sample.
        w:
          type: number
          format: double
          description: The statistic; near 1 for a normal sample.
      required:
      - pValue
      - w
    Shrinkage:
      type: object
      description: "Posterior over prior SD, in logarithms: 1 means that the data\
        \ said nothing, 0 that they said everything."
      properties:
        a1:
          type: number
          format: double
          description: For the proportional gain.
        a2:
          type: number
          format: double
          description: For the integral gain.
        lambda:
          type: number
          format: double
          description: For the inverse delay.
      required:
      - a1
      - a2
      - lambda
    SignalSpread:
      type: object
      description: How one signal's quantile function varies across a cohort.
      properties:
        mean:
          type: array
          description: "The Wasserstein mean, which is the mean of the quantile functions."
          items:
            type: number
            format: double
        p25:
          type: array
          description: The 25th.
          items:
            type: number
            format: double
        p5:
          type: array
          description: "At each probability, the 5th percentile across members."
          items:
            type: number
            format: double
        p50:
          type: array
          description: The median.
          items:
            type: number
            format: double
        p75:
          type: array
          description: The 75th.
          items:
            type: number
            format: double
        p95:
          type: array
          description: The 95th.
          items:
            type: number
            format: double
        signal:
          type: string
          description: The signal.
          enum:
          - glucose
          - speed
          - acceleration
        unit:
          type: string
          description: Its unit.
        variance:
          type: number
          format: double
          description: The mean squared Wasserstein distance from it.
      required:
      - mean
      - p25
      - p5
      - p50
      - p75
      - p95
      - signal
      - unit
      - variance
    SignalTerm:
      type: object
      description: One signal's part in a model.
      properties:
        edf:
          type: number
          format: double
          description: "The effective degrees of freedom of its surface; 2 means that\
            \ it is linear in the quantiles, and 0 that selectSignals removed it."
        signal:
          type: string
          description: The signal.
          enum:
          - glucose
          - speed
          - acceleration
      required:
      - edf
      - signal
    SimulatedPoint:
      type: object
      description: The model at one time.
      properties:
        control:
          type: number
          format: double
          description: "The control u, in 1/min."
        glucoseMmolL:
          type: number
          format: double
          description: Glucose.
        input:
          type: number
          format: double
          description: "The input F, in mmol/(litre min)."
        minute:
          type: integer
          format: int32
          description: The time.
      required:
      - control
      - glucoseMmolL
      - input
      - minute
    Simulation:
      type: object
      description: A simulated response.
      properties:
        points:
          type: array
          description: One for each minute.
          items:
            $ref: "#/components/schemas/SimulatedPoint"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        trappingRegion:
          type: object
          allOf:
          - $ref: "#/components/schemas/TrappingRegion"
          description: The region for any input between this one's extremes.
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - points
      - provenance
      - trappingRegion
      - warnings
    SimulationRequest:
      type: object
      description: "A response to simulate, starting with v = 0."
      example:
        input:
          amplitude: 0.4
          centreMinutes: 60
          widthMinutes: 20
        parameters:
          a1: 0.0164
          a2: 0.0231
          lambda: 0.041
          setPointMmolL: 4.95
      properties:
        firstGlucoseMmolL:
          type: number
          format: double
          description: "Glucose at the start. Default: the set point."
          maximum: 60
          minimum: 0.5
          nullable: true
        input:
          type: object
          allOf:
          - $ref: "#/components/schemas/GaussianInput"
          description: The input. A very wide one is constant.
        minutes:
          type: integer
          format: int32
          default: 300
          description: "How long to run, up to 10,080. Default 300."
          maximum: 10080
          minimum: 1
          nullable: true
        parameters:
          type: object
          allOf:
          - $ref: "#/components/schemas/ModelParameters"
          description: The model.
      required:
      - input
      - parameters
    SkippedRow:
      type: object
      description: A row that gave nothing.
      properties:
        column:
          type: integer
          format: int32
          description: "The column at fault, from 1."
          nullable: true
        line:
          type: integer
          format: int32
          description: "Its line in the file or sheet, from 1."
        reason:
          type: string
          description: Why it was skipped.
      required:
      - line
      - reason
    SmoothingOptions:
      type: object
      description: How to smooth the trace.
      nullable: true
      properties:
        bandwidthMinutes:
          type: number
          format: double
          description: "The bandwidth h of the smoothing spline, from 1 to 120. Default\
            \ 10; one value for everyone keeps subjects comparable."
          maximum: 120
          minimum: 1
          nullable: true
        gcv:
          type: boolean
          description: Whether to choose the bandwidth for each trace by generalised
            cross-validation instead.
          nullable: true
        shortestSegmentMinutes:
          type: integer
          format: int32
          default: 120
          description: Segments shorter than this are left out. Default 120.
          maximum: 1440
          minimum: 20
          nullable: true
    Standing:
      type: object
      description: "Where a subject stands in a cohort. A percentile describes that\
        \ cohort, and is no norm."
      properties:
        absent:
          type: array
          description: "The other measures, and why."
          items:
            $ref: "#/components/schemas/Absence"
        cohort:
          type: string
          description: The cohort's.
        items:
          type: array
          description: One for each measure that the subject and five other members
            have.
          items:
            $ref: "#/components/schemas/Rank"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        subject:
          type: string
          description: Their id.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - absent
      - cohort
      - items
      - provenance
      - subject
      - unit
      - warnings
    StudyHead:
      type: object
      description: A stored model or analysis of a cohort.
      properties:
        cohort:
          type: string
          description: The cohort that it was made from.
        created:
          type: string
          format: date-time
          description: When it was made.
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        id:
          type: string
          format: uuid
          description: Its id.
        path:
          type: string
          description: Where to get it.
      required:
      - cohort
      - created
      - erasedSubjects
      - id
      - path
    StudyHeadPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/StudyHead"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    SubjectQuestion:
      type: object
      description: A stored subject to apply a study to.
      example:
        subject: demo-001
      properties:
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which of their readings to use. Default: all."
          nullable: true
        subject:
          type: string
          description: Their id.
      required:
      - subject
    SubjectRequest:
      type: object
      description: What to set on a subject. A field that is left out keeps its value.
      example:
        timeZone: UTC
      properties:
        timeZone:
          type: string
          description: "The zone of their clock times and local days, such as Europe/Madrid.\
            \ Readings that are already stored do not move."
          nullable: true
        variables:
          type: object
          additionalProperties: {}
          description: "Named numbers or categories, which replace all earlier ones."
          nullable: true
        zoneHistory:
          type: array
          description: "The zones that they travelled or moved to, which replace all\
            \ earlier entries. timeZone holds before the first."
          items:
            $ref: "#/components/schemas/ZoneEntry"
          nullable: true
    SubjectView:
      type: object
      description: A subject.
      properties:
        created:
          type: string
          format: date-time
          description: When they were added.
        id:
          type: string
          description: The client's id for them.
        sensors:
          type: array
          description: What readings are held. Left out of lists.
          items:
            $ref: "#/components/schemas/SensorHolding"
          nullable: true
        timeZone:
          type: string
          description: The zone of their clock times and local days.
          nullable: true
        variables:
          type: object
          additionalProperties: {}
          description: Named numbers or categories.
        zoneHistory:
          type: array
          description: The zones that they travelled or moved to.
          items:
            $ref: "#/components/schemas/ZoneChange"
      required:
      - created
      - id
      - variables
      - zoneHistory
    SubjectViewPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/SubjectView"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    Sufficiency:
      type: object
      description: Whether there is enough data.
      properties:
        activePercent:
          type: number
          format: double
          description: "The covered time as a percentage of the period, at the sensor's\
            \ own interval."
        clippedPercent:
          type: number
          format: double
          description: The percentage of time beyond the sensor's range.
        coveredDays:
          type: number
          format: double
          description: "The time that the readings stand for, in days."
        days:
          type: integer
          format: int32
          description: The local days that have readings.
        periodDays:
          type: number
          format: double
          description: "The length of the period; where it is open, it ends with the\
            \ readings."
        readingCount:
          type: integer
          format: int32
          description: The number of readings.
        sufficient:
          type: boolean
          description: "Whether the consensus minimum is met: a period of 14 days,\
            \ with the sensor active for 70 % of it."
      required:
      - activePercent
      - clippedPercent
      - coveredDays
      - days
      - periodDays
      - readingCount
      - sufficient
    Surface:
      type: object
      description: "What it adds to the outcome, or to its log odds, to have the quantile\
        \ u at probability p; a subject's term is the mean of this along their quantile\
        \ function. F is defined only up to a function of p, so it is given as 0 for\
        \ the cohort's median subject."
      properties:
        highest:
          type: array
          description: "At each probability, the highest u. Above it the surface rests\
            \ on no data."
          items:
            type: number
            format: double
        levels:
          type: array
          description: The values of u.
          items:
            type: number
            format: double
        lowest:
          type: array
          description: "At each probability, the lowest u of any training subject.\
            \ Below it the surface rests on no data."
          items:
            type: number
            format: double
        median:
          type: array
          description: "At each probability, the median u."
          items:
            type: number
            format: double
        probabilities:
          type: array
          description: The values of p.
          items:
            type: number
            format: double
        signal:
          type: string
          description: The signal.
          enum:
          - glucose
          - speed
          - acceleration
        unit:
          type: string
          description: The unit of u.
        values:
          type: array
          description: "F, with a row for each probability and a column for each level."
          items:
            type: array
            items:
              type: number
              format: double
      required:
      - highest
      - levels
      - lowest
      - median
      - probabilities
      - signal
      - unit
      - values
    Surfaces:
      type: object
      description: The fitted surfaces of an outcome model.
      properties:
        outcome:
          type: string
          description: The variable that the model predicts.
        surfaces:
          type: array
          description: One for each of its signals.
          items:
            $ref: "#/components/schemas/Surface"
        warnings:
          type: array
          description: "What limits them. After an erasure, lowest, median and highest\
            \ are means of three subjects, or for an older model its overall range."
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - outcome
      - surfaces
      - warnings
    Target:
      type: object
      description: "One goal, met or missed."
      properties:
        description:
          type: string
          description: "The goal in words, in the unit of the response."
        goal:
          type: number
          format: double
          description: "The percentage to stay above for inRange, at or below for\
            \ cv, and under for the others."
        interval:
          type: object
          allOf:
          - $ref: "#/components/schemas/Bounds"
          description: The value's 95 % interval; null with too few days.
          nullable: true
        met:
          type: boolean
          description: Whether it is met.
        name:
          type: string
          description: "Which: inRange, belowRange, veryLow, aboveRange, veryHigh\
            \ or cv."
        uncertain:
          type: boolean
          description: "Whether that interval straddles the goal, so that other days\
            \ could well give the other verdict; null without it."
          nullable: true
        value:
          type: number
          format: double
          description: The percentage reached.
      required:
      - description
      - goal
      - met
      - name
      - value
    TargetEpisodes:
      type: object
      description: The episodes beyond the cuts of the goals that were chosen.
      nullable: true
      properties:
        aboveRange:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: "Above it, very high included."
        belowRange:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: "Below the target range, very low included."
        veryHigh:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: Above the cut for very high; null where the goals have none.
          nullable: true
        veryLow:
          type: object
          allOf:
          - $ref: "#/components/schemas/EpisodeGroup"
          description: Below the cut for very low.
      required:
      - aboveRange
      - belowRange
      - veryLow
    TargetRanges:
      type: object
      description: The percentage of time against the cuts of the goals that were
        chosen.
      properties:
        aboveRange:
          type: number
          format: double
          description: "Above it, very high included."
        belowRange:
          type: number
          format: double
          description: "Below the target range, very low included."
        inRange:
          type: number
          format: double
          description: "Within it, both ends included."
        veryHigh:
          type: number
          format: double
          description: Above the cut for very high; null where the goals have none.
          nullable: true
        veryLow:
          type: number
          format: double
          description: Below the cut for very low.
      required:
      - aboveRange
      - belowRange
      - inRange
      - veryLow
    TraceInfo:
      type: object
      description: The readings that a result was computed from.
      properties:
        first:
          type: string
          format: date-time
          description: The time of the first.
        intervalMinutes:
          type: integer
          format: int32
          description: Their median spacing.
          nullable: true
        last:
          type: string
          format: date-time
          description: The time of the last.
        readings:
          type: integer
          format: int32
          description: How many.
        sensors:
          type: array
          description: The sensors that they came from.
          items:
            type: string
      required:
      - first
      - last
      - readings
      - sensors
    TrappingRegion:
      type: object
      description: "The region L(u, e) at most C, which every solution enters and\
        \ never leaves (theorem 2 and corollary 1)."
      properties:
        bound:
          type: number
          format: double
          description: "C. It is also the largest excess over the set point inside\
            \ the region, in mmol/L."
        control:
          type: array
          description: "The control u at the same points, in 1/min."
          items:
            type: number
            format: double
        excess:
          type: array
          description: "The excess e along the region's edge, in mmol/L."
          items:
            type: number
            format: double
      required:
      - bound
      - control
      - excess
    TreatmentChoice:
      type: object
      description: Something that a trial can take as its control or as a treatment.
      properties:
        dish:
          type: boolean
          description: "Whether it is a dish by its grams of carbohydrate, protein,\
            \ fat and any fibre, and not a logged treatment."
        mealTypes:
          type: array
          description: The meals at which they had it.
          items:
            type: string
            enum:
            - BREAKFAST
            - LUNCH
            - DINNER
            - SNACK
            - OTHER
        name:
          type: string
          description: As a request gives it.
        subjects:
          type: integer
          format: int32
          description: How many had it.
      required:
      - dish
      - mealTypes
      - name
      - subjects
    TreatmentChoicePage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/TreatmentChoice"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    TreatmentMean:
      type: object
      description: "The meals of one treatment. Each subject counts once, with the\
        \ mean of their repeats, and intervals are 95 %."
      properties:
        curve:
          type: array
          description: "The mean rise over the baseline, every five minutes from the\
            \ meal until two hours after."
          items:
            $ref: "#/components/schemas/Estimate"
        meals:
          type: integer
          format: int32
          description: How many meals.
        response:
          type: object
          allOf:
          - $ref: "#/components/schemas/Estimate"
          description: The mean response.
        subjects:
          type: integer
          format: int32
          description: How many had it.
        treatment:
          type: string
          description: The treatment.
      required:
      - curve
      - meals
      - response
      - subjects
      - treatment
    TrendItem:
      type: object
      description: "One week, month or day of the week."
      properties:
        coveredDays:
          type: number
          format: double
          description: The time that they stand for. A group at an end of the period
            may be only a part.
        days:
          type: integer
          format: int32
          description: How many of its days have readings.
        glucose:
          type: object
          allOf:
          - $ref: "#/components/schemas/GlucoseMetrics"
          description: Level and spread.
        intervals:
          type: object
          allOf:
          - $ref: "#/components/schemas/MetricIntervals"
          description: Their 95 % intervals; null with fewer than five days.
          nullable: true
        label:
          type: string
          description: "The week's Monday, the month, or the day's name."
        ranges:
          type: object
          allOf:
          - $ref: "#/components/schemas/RangeMetrics"
          description: Time in the consensus ranges.
        readingCount:
          type: integer
          format: int32
          description: How many.
        targetRanges:
          type: object
          allOf:
          - $ref: "#/components/schemas/TargetRanges"
          description: Time against the cuts of the targets that were chosen.
      required:
      - coveredDays
      - days
      - glucose
      - label
      - ranges
      - readingCount
      - targetRanges
    Trends:
      type: object
      description: "The main metrics by week, month or day of the week."
      properties:
        by:
          type: string
          description: How the local days are grouped.
          enum:
          - WEEK
          - MONTH
          - WEEKDAY
        items:
          type: array
          description: "One for each group that has readings, in order."
          items:
            $ref: "#/components/schemas/TrendItem"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - by
      - items
      - provenance
      - unit
      - warnings
    TrialMeal:
      type: object
      description: One meal of a trial.
      properties:
        overlapped:
          type: boolean
          description: Whether another meal was logged in the two hours before or
            after it.
        period:
          type: integer
          format: int32
          description: "Its place among the subject's meals that have a treatment\
            \ of the trial, from 1."
          nullable: true
        reason:
          type: string
          description: Why it is left out.
          nullable: true
        response:
          type: number
          format: double
          description: Its response; null if it is left out.
          nullable: true
        subject:
          type: string
          description: The subject's id.
        time:
          type: string
          format: date-time
          description: When it began.
        treatment:
          type: string
          description: What it stands for.
          nullable: true
      required:
      - overlapped
      - subject
      - time
    TrialRequest:
      type: object
      description: A trial to analyse.
      example:
        control: control
        response: IAUC
      properties:
        alpha:
          type: number
          format: double
          default: 0.05
          description: That trial's one-sided level. Default 0.05.
          maximum: 0.25
          minimum: 0.0001
          nullable: true
        baseline:
          type: string
          default: AT_MEAL
          description: What the response is measured from. Default AT_MEAL.
          enum:
          - AT_MEAL
          - CGB
          - TWO_POINT
          - HALF_HOUR
          - null
          nullable: true
        control:
          type: string
          description: "The treatment to compare with. For meals without treatments,\
            \ a dish by its whole grams of carbohydrate, protein, fat and any fibre,\
            \ as in 66/22/10."
        dropOverlapped:
          type: boolean
          description: Whether to leave out a meal that has another within two hours.
          nullable: true
        fall:
          type: number
          format: double
          description: "The fall that the next trial should detect, as a share. Default\
            \ 0.3 for iAUC, and 0.25 for iCmax."
          maximum: 1
          minimum: 0.01
          nullable: true
        mealTypes:
          type: array
          description: "The meals to use; one without a type counts as OTHER. Default:\
            \ all."
          items:
            type: string
            enum:
            - BREAKFAST
            - LUNCH
            - DINNER
            - SNACK
            - OTHER
          nullable: true
        periodEffect:
          type: boolean
          description: "Whether each subject's first, second and later test meals\
            \ get a term of their own."
          nullable: true
        power:
          type: number
          format: double
          default: 0.8
          description: Its power. Default 0.8.
          maximum: 0.999
          minimum: 0.5
          nullable: true
        response:
          type: string
          default: IAUC
          description: Default IAUC.
          enum:
          - IAUC
          - ICMAX
          - null
          nullable: true
        selection:
          type: object
          allOf:
          - $ref: "#/components/schemas/Selection"
          description: "Which readings to use, and the unit of the results. Default:\
            \ all, in mg/dL."
          nullable: true
        treatments:
          type: array
          description: "Those to compare with the control. Default: all."
          items:
            type: string
          nullable: true
      required:
      - control
    TrialStudy:
      type: object
      description: What a job made of a cohort.
      properties:
        baseline:
          type: string
          description: What it was measured from.
          enum:
          - AT_MEAL
          - CGB
          - TWO_POINT
          - HALF_HOUR
        byDish:
          type: boolean
          description: "Whether the treatments are dishes, named by their grams of\
            \ carbohydrate, protein, fat and any fibre."
        cohort:
          type: string
          description: The cohort that it was made from.
        contrasts:
          type: array
          description: One for each treatment but the control.
          items:
            $ref: "#/components/schemas/Contrast"
        control:
          type: string
          description: The treatment that the others are compared with.
        created:
          type: string
          format: date-time
          description: When it was made.
        erasedSubjects:
          type: integer
          format: int32
          description: "How many of its subjects have been erased since. Their rows\
            \ are gone, with whatever described fewer than three people. Its other\
            \ estimates still reflect them."
        id:
          type: string
          format: uuid
          description: Its id.
        leftOut:
          type: array
          description: The members that could not be used.
          items:
            $ref: "#/components/schemas/LeftOut"
        mealCount:
          type: integer
          format: int32
          description: How many meals.
        next:
          type: string
          description: "Present if a limit was given and more subjects follow: the\
            \ cursor of the next page."
          nullable: true
        nextTrial:
          type: object
          allOf:
          - $ref: "#/components/schemas/NextTrial"
          description: The size of another trial.
        path:
          type: string
          description: Where to get it.
        periodEffects:
          type: array
          description: Each later period less the first; empty unless they were asked
            for.
          items:
            $ref: "#/components/schemas/Estimate"
        provenance:
          type: object
          allOf:
          - $ref: "#/components/schemas/Provenance"
          description: How it was made.
        residualSd:
          type: number
          format: double
          description: The SD of one subject's responses to one treatment.
        response:
          type: string
          description: What was compared.
          enum:
          - IAUC
          - ICMAX
        subjectCount:
          type: integer
          format: int32
          description: How many subjects were analysed.
        subjectSd:
          type: number
          format: double
          description: The SD between subjects.
        subjects:
          type: array
          description: "What it found about each subject, without those who have been\
            \ erased since."
          items:
            $ref: "#/components/schemas/TrialMeal"
        treatments:
          type: array
          description: "The control, and then the others."
          items:
            $ref: "#/components/schemas/TreatmentMean"
        unit:
          type: string
          description: The unit of glucose.
          enum:
          - mg/dL
          - mmol/L
        warnings:
          type: array
          description: What limits the result.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - baseline
      - byDish
      - cohort
      - contrasts
      - control
      - created
      - erasedSubjects
      - id
      - leftOut
      - mealCount
      - nextTrial
      - path
      - periodEffects
      - provenance
      - residualSd
      - response
      - subjectCount
      - subjectSd
      - subjects
      - treatments
      - unit
      - warnings
    UploadReport:
      type: object
      description: "What was recognised in a file or batch, and what became of it."
      properties:
        added:
          type: integer
          format: int32
          description: Those that are new.
        batches:
          type: integer
          format: int32
          description: "Present if it gathers the small batches of one UTC day: how\
            \ many."
          nullable: true
        columns:
          type: array
          description: "Every column of the tables that were read, with its role.\
            \ Empty for a batch, and for an upload of reader version 1."
          items:
            $ref: "#/components/schemas/FileColumn"
        dateOrder:
          type: string
          description: "The order in which its dates were read, if their spelling\
            \ left that open."
          enum:
          - DMY
          - MDY
          - YMD
          - null
          nullable: true
        duplicates:
          type: integer
          format: int32
          description: "Those that were already held, or stand in it twice."
        findings:
          type: array
          description: "The warnings that concern only some of its readings, with\
            \ their times."
          items:
            $ref: "#/components/schemas/Finding"
        first:
          type: string
          format: date-time
          description: "The earliest time that it gives a reading. Where its clock\
            \ was changed, readings may be stored earlier or later."
          nullable: true
        format:
          type: string
          description: What it was recognised as.
          enum:
          - DEXCOM_CLARITY
          - LIBREVIEW
          - LIBRE_DESKTOP
          - CARELINK
          - IPRO
          - NIGHTSCOUT
          - TIDEPOOL
          - EVERSENSE
          - LINGO
          - XDRIP
          - GLOOKO
          - DIASEND
          - SIBIONICS
          - JUGGLUCO
          - APPLE_HEALTH
          - CGMACROS
          - GENERIC_TABLE
          - MEAL_TABLE
          - ACTIVITY_TABLE
          - JSON_BATCH
          - FHIR
          - NIGHTSCOUT_BATCH
        found:
          type: integer
          format: int32
          description: "Its sensor readings, before duplicates are removed."
        id:
          type: string
          format: uuid
          description: The stored upload; null if nothing was stored.
          nullable: true
        last:
          type: string
          format: date-time
          description: The latest.
          nullable: true
        localOffsets:
          type: array
          description: Where the file shows how far its local clock was from UTC.
            Local days and nights follow these.
          items:
            $ref: "#/components/schemas/LocalOffset"
        meals:
          type: integer
          format: int32
          description: The meals in it.
        meanMgDl:
          type: number
          format: double
          description: The mean of the readings found.
          nullable: true
        options:
          type: object
          allOf:
          - $ref: "#/components/schemas/ReadOptions"
          description: "What the client said about the file. Empty for an upload of\
            \ reader version 1, which did not keep them."
        readerVersion:
          type: integer
          format: int32
          description: The version of the readers that made it. It rises when a file
            can be read differently.
        rereading:
          type: object
          allOf:
          - $ref: "#/components/schemas/Rereading"
          description: What changed when it was last read again; null if it never
            was.
          nullable: true
        rows:
          type: object
          allOf:
          - $ref: "#/components/schemas/RowCounts"
          description: What became of every row.
        sensors:
          type: array
          description: The sensors in it.
          items:
            type: string
        sourceUnit:
          type: string
          description: The unit in which its glucose was read.
          enum:
          - mg/dL
          - mmol/L
          - null
          nullable: true
        timeZone:
          type: string
          description: The zone in which clock times were read; null if none was known.
          nullable: true
        warnings:
          type: array
          description: What to check.
          items:
            $ref: "#/components/schemas/Warning"
      required:
      - added
      - columns
      - duplicates
      - findings
      - format
      - found
      - localOffsets
      - meals
      - options
      - readerVersion
      - rows
      - sensors
      - warnings
    UploadReportPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/UploadReport"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    VariabilityMetrics:
      type: object
      description: "How glucose moves. All but MAGE are taken on a grid at the sensor's\
        \ interval, which is empty in gaps."
      properties:
        auc:
          type: number
          format: double
          description: The area under the curve per covered hour.
          nullable: true
        conga1:
          type: number
          format: double
          description: The SD of differences 1 h apart (McDonnell et al. 2005).
          nullable: true
        conga24:
          type: number
          format: double
          description: The SD of differences 24 h apart.
          nullable: true
        gvp:
          type: number
          format: double
          description: "The glycemic variability percentage: how much longer the trace\
            \ is than a flat one (Peyser et al. 2018)."
          nullable: true
        mag:
          type: number
          format: double
          description: The mean absolute change per hour (Hermanides et al. 2010).
          nullable: true
        mage:
          type: number
          format: double
          description: The mean amplitude of excursions larger than one SD (Service
            et al. 1970).
          nullable: true
        meanDailyCv:
          type: number
          format: double
          description: "The mean of each day's CV, in percent."
          nullable: true
        modd:
          type: number
          format: double
          description: The mean absolute difference 24 h apart (Molnar et al. 1972).
          nullable: true
        sdBetweenDays:
          type: number
          format: double
          description: "The mean, over times of day, of the SD across days."
          nullable: true
        sdBetweenDaysAdjusted:
          type: number
          format: double
          description: The same after each day's mean is removed.
          nullable: true
        sdBetweenTimesOfDay:
          type: number
          format: double
          description: The SD of the means at each time of day.
          nullable: true
        sdDailyCv:
          type: number
          format: double
          description: The SD of those.
          nullable: true
        sdOfDailyMeans:
          type: number
          format: double
          description: The SD of the days' means.
          nullable: true
        sdRateOfChange:
          type: number
          format: double
          description: "The SD of 15-minute differences, per minute."
          nullable: true
        sdWithinDays:
          type: number
          format: double
          description: The mean of each day's SD.
          nullable: true
        sdWithinHours:
          type: number
          format: double
          description: The mean SD in sliding windows of one hour.
          nullable: true
    VariableComparison:
      type: object
      description: A parameter against a variable. The p-values are not corrected
        for how many there are.
      properties:
        groups:
          type: array
          description: "For a category, or a number with up to five values, the parameter\
            \ in each group."
          items:
            $ref: "#/components/schemas/ParameterGroup"
        "n":
          type: integer
          format: int32
          description: How many subjects have both.
        pValue:
          type: number
          format: double
          description: "Of the Kruskal-Wallis test across groups, or of the unadjusted\
            \ correlation."
          nullable: true
        spearman:
          type: number
          format: double
          description: "For another number, the rank correlation."
          nullable: true
        spearmanGivenMeanAndSd:
          type: number
          format: double
          description: "The same after adjusting for its mean and SD: what the parameter\
            \ adds to the two simplest metrics."
          nullable: true
        spearmanGivenMeanGlucose:
          type: number
          format: double
          description: The same after adjusting both for mean glucose.
          nullable: true
        variable:
          type: string
          description: The variable.
      required:
      - groups
      - "n"
      - variable
    VariableSummary:
      type: object
      description: A variable that some of a cohort's members have.
      properties:
        members:
          type: integer
          format: int32
          description: How many have it.
        name:
          type: string
          description: Its name.
        numeric:
          type: boolean
          description: Whether it is a number for all of those.
        values:
          type: array
          description: "Its values, if it has no more than 20."
          items:
            type: string
          nullable: true
      required:
      - members
      - name
      - numeric
    VariableSummaryPage:
      type: object
      description: One page of a list.
      properties:
        items:
          type: array
          description: "The items, in a stable order."
          items:
            $ref: "#/components/schemas/VariableSummary"
        next:
          type: string
          description: The cursor of the next page; null on the last.
          nullable: true
      required:
      - items
    Warning:
      type: object
      description: Something that limits how far a result can be trusted.
      example:
        code: TIME_ZONE_ASSUMED
        message: "The file gives clock times and no zone is known, so they were read\
          \ as UTC. Set timeZone."
      properties:
        code:
          type: string
          description: |-
            A stable name for the kind of warning.

            - `DEVICE_CLOCK_CHANGED`: The device's clock was changed during the recording.
            - `SENSORS_DISAGREE`: Sensors that were worn together differ enough to change the result.
            - `IMPLAUSIBLE_READINGS`: Values were no glucose and were left out or converted, or glucose jumps as it cannot in a body.
            - `STRAY_DATE`: A few readings are dated far from the rest, and lie outside the default period.
            - `STUCK_SENSOR`: The sensor gave one value for hours.
            - `POSSIBLE_COMPRESSION_LOW`: A low at night has the shape that lying on the sensor gives.
            - `READINGS_EXCLUDED`: Readings are left out by a stored exclusion, or by skipFirstHours.
            - `OTHER_SENSORS`: Readings of a sensor that was worn together with the chosen one are left out.
            - `LOCAL_TIME_FROM_FILE`: Local days and nights follow a file's offsets, which differ from the subject's zone.
            - `GAP`: There are no readings for more than 45 minutes. It is a finding of quality, and never a warning.
            - `DAYS_IN_UTC`: No zone is known, so days and clock hours are in UTC.
            - `CLIPPED_READINGS`: Glucose was beyond the sensor's range for 1 % of the time or more.
            - `BELOW_CONSENSUS_MINIMUM`: The period is shorter than 14 days, or the sensor was active for under 70 % of it.
            - `SHORT_TRACE`: There are too few days for the method.
            - `MIXED_INTERVALS`: The sensors' intervals differ, on which speed and acceleration depend.
            - `TIME_ZONE_ASSUMED`: Clock times were read as UTC, because no zone was known.
            - `REPEATED_HOUR_ESTIMATED`: The two passes of a repeated stretch of clock time were told apart by the smoothest curve.
            - `UNREADABLE_ROWS`: Rows could not be read and are left out.
            - `UNREADABLE_MEALS`: Meals with an amount that is no number are left out.
            - `CONFLICTING_READINGS`: Readings of one file share a time and differ in value. The first of each is kept.
            - `DIFFERS_FROM_STORED`: Readings differ from stored ones at the same time. The stored ones stand.
            - `UNMARKED_SCANS`: The file does not tell scans from the sensor's own readings.
            - `TABLES_JOINED`: Several tables of readings were read as one.
            - `FILES_IGNORED`: Entries of an archive were not recognised.
            - `NO_HEADER`: The table has no header, and its last column was taken as glucose.
            - `GLUCOSE_ASSUMED`: Nothing says that the column which was taken as glucose is that.
            - `COLUMNS_IGNORED`: Columns that look like glucose, food or kinds of row were not used.
            - `TABLES_IGNORED`: Sheets or sections that may hold glucose or food were not used.
            - `MIXED_KINDS`: A column tells kinds of row apart with words that are not known.
            - `NOT_A_SENSOR`: Glucose values are too far apart to be a sensor's. They are left out, unless the client insisted.
            - `DATES_COUNTED`: The table has no dates, and days were counted at each midnight.
            - `WIDE_TABLE`: A column for each subject or time of day was taken as glucose.
            - `INCOMPLETE_MEALS`: Some items of a meal lack an amount, so its sum may be too low.
            - `EXTRACT_KEPT`: Of a large Apple Health export, only glucose and carbohydrate are kept as the original.
            - `UNIT_OVERRIDDEN`: The values were read in the unit that the client gave, against the file's.
            - `UNIT_INFERRED`: The file states no unit, and the size of its values settled it.
            - `ENCODING_ASSUMED`: The file is not Unicode, and was read as Windows-1252.
            - `INTERPOLATION_REMOVED`: Only the sensors' own readings of an interpolated series are kept.
            - `READ_BY_EARLIER_VERSION`: The file is already stored as an earlier version read it, and today's readers differ.
            - `DUPLICATE`: A FHIR resource is already held.
            - `ROWS_WITHOUT_SUBJECT`: Rows have no usable subject id and are left out.
            - `SUBJECTS_WITHOUT_READINGS`: Subjects have rows but no values.
            - `VARIABLES_WITHOUT_READINGS`: Subjects have variables but no readings in the files.
            - `MEALS_WITHOUT_READINGS`: Subjects have meals but no readings.
            - `MIXED_VARIABLE`: A variable holds both numbers and text.
            - `ERASED_MEANWHILE`: Subjects who were erased while the job was unfinished are left out.
            - `UPLOADS_CHANGED`: Reading uploads again changed what they hold.
            - `OUTSIDE_VALIDATED_POPULATION`: The method was validated only in adults without diabetes.
            - `EPISODES_REPEAT_THE_PRIOR`: One episode cannot identify the homeostasis parameters.
            - `MOSTLY_PRIOR`: A homeostasis parameter rests more on the prior than on the data.
            - `TROUGHS_ARE_WEAK_EVIDENCE`: Most troughs are lulls between meals, and say little about control.
            - `MANY_FLAGGED_EPISODES`: The homeostasis model describes the trace badly.
            - `OUTSIDE_MODEL_DOMAIN`: Simulated glucose falls to zero, where the model does not hold.
            - `LAST_PEAKS_ONLY`: Only the latest peaks were fitted.
            - `NO_ESTIMATES`: No member has enough episodes for an estimate.
            - `SUBJECTS_LEFT_OUT`: Members of the cohort could not be used.
            - `SUBJECTS_ERASED`: The study has lost subjects to erasure.
            - `MEALS_LEFT_OUT`: Meals lack a baseline or two hours of readings.
            - `MEALS_OVERLAP`: Test meals have another meal within two hours.
            - `NOT_A_CROSSOVER`: No subject had both a treatment and the control.
            - `ORDER_NOT_RANDOMISED`: Nearly everyone had a treatment and the control in the same order.
            - `EFFECT_VARIES`: A treatment's effect differs between people by more than the trial's model allows.
            - `FEW_EVENTS`: The rarer outcome occurs too seldom for stable estimates.
            - `SEPARATION`: The terms predict some outcomes perfectly.
            - `OVERFITTED`: The model does much worse on held-out subjects.
            - `CONSTANT_METRIC`: A metric is the same for every subject, and is left out of a rung.
            - `SAME_MENU`: The ratio model's evaluation holds only for people who eat like its cohort.
            - `OFF_MENU`: Meals are not known to come from the ratio model's training menu, so their intervals are wide.
            - `NO_DOSING_ADVICE`: A predicted rise knows nothing of insulin, and cannot choose a dose.
            - `INSULIN_TREATED`: The subject is treated with insulin, which a response model does not know of.
            - `LIGHTGBM_UNAVAILABLE`: The stack goes without LightGBM, whose library could not be loaded.
            - `TARGET_CHOSEN_IN_FOLDS`: The energy of fibre was chosen in each fold, so the scores are not comparable.
            - `NO_SKILL`: The predictions do not correlate with the truth on held-out subjects.
            - `TRAINING_SUBJECT`: The model was trained on this subject.
            - `OUTSIDE_TRAINING_RANGE`: The subject lies beyond the training subjects.
            - `OTHER_INTERVAL`: The sensor's interval differs from those in training.
            - `UNKNOWN_PARAMETER`: The route has no such query parameter, and ignored it.
          enum:
          - DEVICE_CLOCK_CHANGED
          - SENSORS_DISAGREE
          - IMPLAUSIBLE_READINGS
          - STRAY_DATE
          - STUCK_SENSOR
          - POSSIBLE_COMPRESSION_LOW
          - READINGS_EXCLUDED
          - OTHER_SENSORS
          - LOCAL_TIME_FROM_FILE
          - GAP
          - DAYS_IN_UTC
          - CLIPPED_READINGS
          - BELOW_CONSENSUS_MINIMUM
          - SHORT_TRACE
          - MIXED_INTERVALS
          - TIME_ZONE_ASSUMED
          - REPEATED_HOUR_ESTIMATED
          - UNREADABLE_ROWS
          - UNREADABLE_MEALS
          - CONFLICTING_READINGS
          - DIFFERS_FROM_STORED
          - UNMARKED_SCANS
          - TABLES_JOINED
          - FILES_IGNORED
          - NO_HEADER
          - GLUCOSE_ASSUMED
          - COLUMNS_IGNORED
          - TABLES_IGNORED
          - MIXED_KINDS
          - NOT_A_SENSOR
          - DATES_COUNTED
          - WIDE_TABLE
          - INCOMPLETE_MEALS
          - EXTRACT_KEPT
          - UNIT_OVERRIDDEN
          - UNIT_INFERRED
          - ENCODING_ASSUMED
          - INTERPOLATION_REMOVED
          - READ_BY_EARLIER_VERSION
          - DUPLICATE
          - ROWS_WITHOUT_SUBJECT
          - SUBJECTS_WITHOUT_READINGS
          - VARIABLES_WITHOUT_READINGS
          - MEALS_WITHOUT_READINGS
          - MIXED_VARIABLE
          - ERASED_MEANWHILE
          - UPLOADS_CHANGED
          - OUTSIDE_VALIDATED_POPULATION
          - EPISODES_REPEAT_THE_PRIOR
          - MOSTLY_PRIOR
          - TROUGHS_ARE_WEAK_EVIDENCE
          - MANY_FLAGGED_EPISODES
          - OUTSIDE_MODEL_DOMAIN
          - LAST_PEAKS_ONLY
          - NO_ESTIMATES
          - SUBJECTS_LEFT_OUT
          - SUBJECTS_ERASED
          - MEALS_LEFT_OUT
          - MEALS_OVERLAP
          - NOT_A_CROSSOVER
          - ORDER_NOT_RANDOMISED
          - EFFECT_VARIES
          - FEW_EVENTS
          - SEPARATION
          - OVERFITTED
          - CONSTANT_METRIC
          - SAME_MENU
          - OFF_MENU
          - NO_DOSING_ADVICE
          - INSULIN_TREATED
          - LIGHTGBM_UNAVAILABLE
          - TARGET_CHOSEN_IN_FOLDS
          - NO_SKILL
          - TRAINING_SUBJECT
          - OUTSIDE_TRAINING_RANGE
          - OTHER_INTERVAL
          - UNKNOWN_PARAMETER
        message:
          type: string
          description: "What happened and what it means, for people."
      required:
      - code
      - message
    ZoneChange:
      type: object
      description: A move to another zone.
      properties:
        from:
          type: string
          format: date-time
          description: When the person's clock was set to it.
        timeZone:
          type: string
          description: "The zone, which holds until the next change."
      required:
      - from
      - timeZone
    ZoneEntry:
      type: object
      description: A move to another zone.
      properties:
        from:
          type: string
          format: date-time
          description: "When the subject's clock was set to it, with its offset."
        timeZone:
          type: string
          description: "The zone, which holds until the next entry."
      required:
      - from
      - timeZone
  securitySchemes:
    key:
      scheme: bearer
      type: http
