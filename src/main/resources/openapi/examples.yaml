# Examples for the OpenAPI document. Each works as it stands against the demo profile.
parameters:
  subjectId: demo-001
  cohortId: demo
  patient: demo-001

# By operation, for bodies that another standard defines. Nightscout's need a key for one subject.
bodies:
  addEntries: [{type: sgv, sgv: 112, date: 1742169600000, device: xDrip-DexcomG6}]
  addTreatments: [{eventType: Meal Bolus, created_at: "2025-03-17T07:30:00Z", carbs: 45}]
  putTreatment: {_id: 67d7cf780000000000000001, eventType: Meal Bolus, created_at: "2025-03-17T12:30:00Z", carbs: 60}
  dropDeviceStatus: {device: phone, uploader: {battery: 80}}
  submitCgmBundle:
    resourceType: Bundle
    type: transaction
    entry:
      - request: {method: POST, url: Observation}
        resource:
          resourceType: Observation
          status: final
          code: {coding: [{system: "http://loinc.org", code: 99504-3}]}
          subject: {reference: Patient/demo-001}
          effectiveDateTime: "2025-03-02T22:00:00Z"
          valueQuantity: {value: 100, unit: mg/dl, system: "http://unitsofmeasure.org", code: mg/dL}

schemas:
  ExclusionRequest: {from: "2025-03-04T01:00:00Z", to: "2025-03-04T03:00:00Z", reason: Lying on the sensor}
  SubjectRequest:
    timeZone: UTC
  CohortRequest:
    description: Simulated people. None of their readings, meals or outcomes is real.
  ApiKeyRequest:
    tenant: default
    role: READER
    name: dashboard
  ReadingBatch:
    unit: mg/dL
    sensor: dexcom
    readings:
      - {time: "2025-03-17T00:00:00Z", value: 96}
      - {time: "2025-03-17T00:05:00Z", value: 98}
  MealBatch:
    meals:
      - {time: "2025-03-10T16:00:00Z", type: SNACK, carbsGrams: 25, proteinGrams: 4, fatGrams: 6, fibreGrams: 2}
  ActivityBatch:
    samples:
      - {time: "2025-03-10T16:30:00Z", steps: 90, heartRate: 104}
  OutcomeModelRequest:
    outcome: ogtt_2h
    covariates: [age, sex]
    signals: [glucose, speed]
    criterion: REML
    repeats: 10
  OutcomeQuestion:
    subject: demo-001
  Problem:
    type: urn:glucoscope:problem:ambiguous-date-order
    title: Unprocessable Content
    status: 422
    detail: The dates can be read day first or month first, and nothing in the file says which. Set dateOrder to DMY or MDY.
    code: AMBIGUOUS_DATE_ORDER
    line: 3
  Warning:
    code: TIME_ZONE_ASSUMED
    message: The file gives clock times and no zone is known, so they were read as UTC. Set timeZone.
  BaselinePoint:
    time: "2025-03-05T08:00:00Z"
    value: 94.8
  LadderRequest:
    outcomes: [ogtt_2h]
    covariates: [age]
    repeats: 10
  GroupTestRequest:
    groupBy: progressed
  ClusteringRequest:
    clusters: 3
  KernelModelRequest:
    outcome: hba1c
  DistributionModelRequest:
    covariates: [hba1c, sex]
  SubjectQuestion:
    subject: demo-001
  CovariateQuestion:
    variables: {hba1c: 5.9, sex: F}
  HomeostasisStudyRequest:
    compareBy: [hba1c, sex]
  DynamicsRequest:
    parameters: {a1: 0.0164, a2: 0.0231, lambda: 0.041, setPointMmolL: 4.95}
    input: 0.15
  SimulationRequest:
    parameters: {a1: 0.0164, a2: 0.0231, lambda: 0.041, setPointMmolL: 4.95}
    input: {amplitude: 0.4, centreMinutes: 60, widthMinutes: 20}
  BaselineStudyRequest:
    groupBy: hba1c
    cuts: [5.7]
  CcrModelRequest:
    preset: QUICK
  MealQuestion:
    subject: demo-001
  TrialRequest:
    control: control
    response: IAUC
  ResponseModelRequest:
    selection: {sensor: dexcom}
  RiseQuestion:
    subject: demo-001
    planned: {time: "2025-03-17T07:30:00Z", carbsGrams: 60}
