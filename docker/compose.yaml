# docker compose -f docker/compose.yaml up --build
#
# The containers talk plain TCP on a network of their own, which publishes no port and has no way out.
# Files for DORMOUSE_GRAPH go in docker/data.
services:
  coordinator:
    build: &build
      context: ..
      dockerfile: docker/Dockerfile
    env_file: cluster.env
    environment:
      DORMOUSE_ROLE: coordinator
    volumes:
      - ./data:/data:ro
  worker:
    build: *build
    env_file: cluster.env
    environment:
      DORMOUSE_ROLE: worker
    deploy:
      replicas: 2 # DORMOUSE_WORKERS in cluster.env
networks:
  default:
    internal: true
