# Introduction

%{concept:pipelines}
